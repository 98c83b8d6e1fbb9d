/** The ENS names under which the sandbox makes its sample identities, and what each shows. */
export const SAMPLE_NAMES = {
  'every-proof.eth': 'A verified claim, with a proof of every kind',
  'broken-proofs.eth': 'A verified claim, with proofs that do not hold',
  'rotated-key.eth': 'An old key replaced by a new one',
  'revoked-key.eth': 'A key revoked on the keyserver alone',
  'stolen-key.eth': 'A thief’s claim on a key marked compromised',
  'forger.eth': 'Someone else’s key and statement, copied',
} as const;

export type SampleName = keyof typeof SAMPLE_NAMES;
