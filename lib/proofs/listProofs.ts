import { describeProof, type Proof } from './describeProof';
import { MAX_PROOFS_PER_KEY } from './limits';

/** A key's proofs, each once and none checked. Those past the limit are listed, not checkable. */
export function listProofs(uris: readonly string[]): Proof[] {
  const overLimit = {
    checkable: false,
    reason: `Only a key’s first ${MAX_PROOFS_PER_KEY} proofs are checked.`,
  };
  return [...new Set(uris)].map((uri, position) => ({
    ...describeProof(uri),
    ...(position >= MAX_PROOFS_PER_KEY && overLimit),
  }));
}
