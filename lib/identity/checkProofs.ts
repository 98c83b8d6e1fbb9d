import { checkProof, type CheckProofOptions } from '@/lib/proofs/checkProof';
import type { CheckedClaim, Identity } from './identity';

/** The identity with its verified claims' proofs checked, side by side. */
export async function checkProofs(
  identity: Identity,
  options: CheckProofOptions,
): Promise<Identity> {
  async function check({ details, ...claim }: CheckedClaim): Promise<CheckedClaim> {
    if (!details) return { ...claim, details };
    const proofs = details.proofs.map(async (proof) => ({
      ...proof,
      ...(proof.checkable && (await checkProof(proof.uri, claim.fingerprint, options))),
    }));
    return { ...claim, details: { ...details, proofs: await Promise.all(proofs) } };
  }
  return { ...identity, claims: await Promise.all(identity.claims.map(check)) };
}
