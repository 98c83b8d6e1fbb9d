import { abortAfter, SERVICE_TIMEOUT_MS } from '@/lib/net/timeouts';
import { createAsk } from './createAsk';
import { describeProof, type Proof } from './describeProof';
import { CouldNotCheck, ProofFailed } from './proofErrors';
import { holdsToken } from './provider';
import { matchProof } from './providers';

export type CheckProofOptions = {
  mirrors?: Readonly<Record<string, string>>;
  /** The person agreed that a host named by the key be asked. */
  askKeyNamedHost?: boolean;
  signal?: AbortSignal;
  fetch?: typeof fetch;
  timeoutMs?: number;
};

/** Asks the service whether the account at `uri` points back at the key. Never rejects. */
export async function checkProof(
  uri: string,
  fingerprint: string,
  options: CheckProofOptions = {},
): Promise<Proof> {
  const proof = describeProof(uri);
  const found = matchProof(uri);
  if (!found || !proof.checkable || (proof.keyNamedHost && !options.askKeyNamedHost)) return proof;

  const { provider, target } = found;
  const { mirrors = {}, timeoutMs = SERVICE_TIMEOUT_MS } = options;
  const deadline = abortAfter(timeoutMs, options.signal);
  const ask = createAsk({
    fetch: options.fetch ?? fetch,
    mirrors,
    signal: deadline,
    // A browser hides where a redirect leads, so from such a host none is safe to follow.
    followRedirects: !proof.keyNamedHost,
  });
  try {
    for await (const evidence of provider.fetch(target, ask)) {
      if (provider.compare?.(evidence, fingerprint) ?? holdsToken(evidence.text, fingerprint)) {
        const { completedUri } = evidence;
        return { ...proof, status: 'verified', reason: null, completedUri };
      }
    }
    throw new ProofFailed(`The text openpgp4fpr:${fingerprint} is not in ${provider.place}.`);
  } catch (error) {
    if (error instanceof ProofFailed) return { ...proof, status: 'failed', reason: error.message };
    const reason = deadline.aborted
      ? `The check did not finish within the limit of ${timeoutMs / 1000} s.`
      : error instanceof CouldNotCheck
        ? error.message
        : 'The service gave a reply that could not be read.';
    return { ...proof, status: 'could-not-check', reason };
  }
}
