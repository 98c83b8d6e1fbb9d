import { listProofs, type Proof } from '@/lib/proofs/describeProof';
import type { CheckedClaim } from './identity';

export type KeyProof = Proof & { storedOnly: boolean };

const NOT_GOOD = {
  checkable: false,
  link: null,
  reason: 'Proofs are checked only for a verified claim.',
};

/**
 * A claim's proofs as they are shown. Only those of a verified claim are checkable. This stands
 * apart from reading a key, so that the providers load only where proofs are shown.
 */
export function keyProofsOf({ details, status }: CheckedClaim): KeyProof[] {
  const named = details?.proofs ?? [];
  return listProofs(named.map(({ uri }) => uri)).map((proof, at) => ({
    ...proof,
    ...(status === 'good' ? named[at]?.checked : NOT_GOOD),
    storedOnly: named[at]?.storedOnly ?? false,
  }));
}
