import { abortAfter, SERVICE_TIMEOUT_MS } from '@/lib/net/timeouts';
import { createAsk } from './createAsk';
import { describeProof, type Proof } from './describeProof';
import { findProof } from './findProof';
import type { MatchHash } from './hashes/matchHash';
import { CouldNotCheck, ProofFailed } from './proofErrors';
import type { KeyReading } from './provider';
import { matchProof } from './providers';

export type CheckProofOptions = KeyReading & {
  mirrors?: Readonly<Record<string, string>>;
  /** The person agreed that a host named by the key be asked. */
  askKeyNamedHost?: boolean;
  /** Without it, a hashed proof holds up the calling thread. */
  matchHash?: MatchHash;
  /** A page may read only the services that allow it. By default, whether this runs in one. */
  inPage?: boolean;
  signal?: AbortSignal;
  fetch?: typeof fetch;
  timeoutMs?: number;
};

/** Asks the service whether the account at `uri` points back at the key. Never rejects. */
export async function checkProof(
  uri: string,
  fingerprint: string,
  options: CheckProofOptions,
): Promise<Proof> {
  const { inPage = typeof document !== 'undefined', keyserverUrl, pgp, matchHash } = options;
  const proof = describeProof(uri, { inPage });
  const { provider, target } = matchProof(uri) ?? {};
  const waits = proof.needsTerminal || (proof.keyNamedHost && !options.askKeyNamedHost);
  if (!provider || !target || !('fetch' in provider) || !proof.checkable || waits) return proof;

  const { mirrors = {}, timeoutMs = SERVICE_TIMEOUT_MS } = options;
  const signal = abortAfter(timeoutMs, options.signal);
  const ask = createAsk({
    fetch: options.fetch ?? fetch,
    mirrors,
    signal,
    // A browser hides where a redirect leads, so from such a host none is safe to follow.
    mayFollowRedirects: !proof.keyNamedHost,
  });
  try {
    const evidence = provider.fetch(target, ask, { fingerprint, keyserverUrl, pgp });
    const { learned } = await findProof(evidence, { provider, fingerprint, matchHash, signal });
    return { ...proof, ...learned, status: 'verified', reason: null };
  } catch (error) {
    if (error instanceof ProofFailed) return { ...proof, status: 'failed', reason: error.message };
    const cause = signal.aborted
      ? `The check did not finish within the limit of ${timeoutMs / 1000} s.`
      : error instanceof CouldNotCheck
        ? error.message
        : 'The service gave a reply that could not be read.';
    const reason = inPage && provider.pageCaveat ? `${cause} ${provider.pageCaveat}` : cause;
    return { ...proof, status: 'could-not-check', reason };
  }
}
