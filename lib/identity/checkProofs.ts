import { checkProof, type CheckProofOptions } from '@/lib/proofs/checkProof';
import type { CheckedClaim, Identity } from './identity';
import { keyProofsOf } from './keyProofs';

/** The identity with its verified claims' proofs checked, side by side. */
export async function checkProofs(
  identity: Identity,
  options: CheckProofOptions,
): Promise<Identity> {
  async function check(claim: CheckedClaim): Promise<CheckedClaim> {
    const { details, fingerprint } = claim;
    if (!details) return claim;
    const proofs = keyProofsOf(claim).map(async ({ uri, storedOnly, checkable }) => ({
      uri,
      storedOnly,
      checked: checkable ? await checkProof(uri, fingerprint, options) : undefined,
    }));
    return { ...claim, details: { ...details, proofs: await Promise.all(proofs) } };
  }
  return { ...identity, claims: await Promise.all(identity.claims.map(check)) };
}
