export const MAX_PROOFS_PER_KEY = 64;
export const MAX_REPLY_BYTES = 2 * 1024 * 1024;
export const PROOF_TIMEOUT_MS = 10_000;
