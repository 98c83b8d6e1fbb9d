import type { CheckedClaim } from './identity';
import { lookUp } from './lookUp';
import { LookupError } from './LookupError';
import type { Sources } from './sources';

/**
 * The claims that a key really made, ended ones too, and none by a forger. Gives nothing when the
 * registry could not be read.
 */
export async function lookUpKey(
  fingerprintOrKeyId: string,
  sources: Sources,
  now: Date,
): Promise<CheckedClaim[] | undefined> {
  const value = fingerprintOrKeyId;
  const kind = value.length === 16 ? 'key-id' : 'fingerprint';
  try {
    const { claims } = await lookUp({ kind, value }, sources, { now });
    // Forty digits are also looked up as an address, whose claims are on other keys.
    return claims.filter(
      (claim) => claim.details && (kind === 'key-id' || claim.fingerprint === value),
    );
  } catch (error) {
    if (error instanceof LookupError) return undefined;
    throw error;
  }
}
