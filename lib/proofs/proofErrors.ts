/** The service answered, and its answer is no. */
export class ProofFailed extends Error {
  override name = 'ProofFailed';
}

/** There was no usable answer, which says nothing about the proof. */
export class CouldNotCheck extends Error {
  override name = 'CouldNotCheck';
}
