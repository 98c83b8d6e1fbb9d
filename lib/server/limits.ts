export const LIMITS = {
  /** With `deadlineMs`, this keeps every reply under a minute behind the chain. */
  freshMs: 20_000,
  /** For an answer made while the keyserver or a claim's records could not be read. */
  partialFreshMs: 3000,
  deadlineMs: 20_000,
  /** How long a request waits to hear whether a failed node is back. */
  recheckWaitMs: 500,
  retryAfterSeconds: 3,
  lookupsAtOnce: 32,
  cacheBytes: 16 * 2 ** 20,
  cacheEntries: 2000,
};
