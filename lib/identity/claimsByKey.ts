import type { CheckedClaim } from './identity';
import { lookUp } from './lookUp';
import type { Sources } from './sources';

/** The claims that a key really made, ended ones too, and none by a forger. Throws as `lookUp` does. */
export async function claimsByKey(
  fingerprintOrKeyId: string,
  sources: Sources,
  now: Date,
): Promise<CheckedClaim[]> {
  const value = fingerprintOrKeyId;
  const kind = value.length === 16 ? 'key-id' : 'fingerprint';
  const { claims } = await lookUp({ kind, value }, sources, { now });
  // Forty digits are also looked up as an address, whose claims are on other keys.
  return claims.filter(
    (claim) => claim.details && (kind === 'key-id' || claim.fingerprint === value),
  );
}
