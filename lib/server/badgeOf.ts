import { describeClaim } from '@/lib/identity/advice';
import type { CheckedClaim, Identity } from '@/lib/identity/identity';
import { type ClaimStatus, strictStatus } from '@/lib/identity/status';

/** It holds no user ID or name: beside a green check, those would look checked too. */
export type Badge = { tone: 'green' | 'amber' | 'red' | 'grey'; text: string; keyId?: string };

export const COULD_NOT_CHECK: Badge = { tone: 'grey', text: 'could not check' };

const BEST_FIRST: ClaimStatus[] = ['good', 'unknown', 'doubtful', 'ended'];

export function badgeOf({ claims }: Identity): Badge {
  // Anyone can add forged claims, so they change nothing here.
  const [claim] = claims
    .filter(({ details }) => details)
    .sort((a, b) => rankOf(a) - rankOf(b) || Number(b.createdAt) - Number(a.createdAt));
  if (!claim?.details) return { tone: 'amber', text: 'no verified claim' };
  const { keyId } = claim.details.key;
  if (strictStatus(claim) === 'good') return { tone: 'green', text: 'verified', keyId };
  if (strictStatus(claim) === 'unknown') return { ...COULD_NOT_CHECK, keyId };
  const { tone, title } = describeClaim(claim);
  return { tone: tone === 'error' ? 'red' : 'amber', text: title.toLowerCase(), keyId };
}

function rankOf(claim: CheckedClaim): number {
  const states = ['active', 'revoked', 'replaced'];
  return BEST_FIRST.indexOf(strictStatus(claim)) * states.length + states.indexOf(claim.state);
}
