import { describeClaim } from '@/lib/identity/advice';
import type { CheckedClaim, Identity } from '@/lib/identity/identity';

/** It holds no user ID or name: beside a green check, those would look checked too. */
export type Badge = { tone: 'green' | 'amber' | 'red' | 'grey'; text: string; keyId?: string };

export const COULD_NOT_CHECK: Badge = { tone: 'grey', text: 'could not check' };

export function badgeOf({ claims }: Identity): Badge {
  // Anyone can add forged claims, so they change nothing here.
  const [claim] = claims
    .filter(({ details }) => details)
    .sort((a, b) => rankOf(b) - rankOf(a) || Number(b.createdAt) - Number(a.createdAt));
  if (!claim?.details) return { tone: 'amber', text: 'no verified claim' };
  const { keyId } = claim.details.key;
  if (isConfirmed(claim)) return { tone: 'green', text: 'verified', keyId };
  if (claim.verified) return { ...COULD_NOT_CHECK, keyId };
  const { tone, title } = describeClaim(claim);
  return { tone: tone === 'error' ? 'red' : 'amber', text: title.toLowerCase(), keyId };
}

/** Scry can warn that a revocation could not be ruled out. A badge has no room to. */
function isConfirmed({ verified, details }: CheckedClaim): boolean {
  return verified && details?.keyserver !== 'unreachable' && !details?.key.mayBeRevokedBy;
}

function rankOf(claim: CheckedClaim): number {
  const { verified, state } = claim;
  return [isConfirmed(claim), verified, state === 'active', state !== 'replaced'].filter(Boolean)
    .length;
}
