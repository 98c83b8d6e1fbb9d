import type { MatchHash } from './hashes/matchHash';
import { mayLinkToKey, ownWords, pointsAtKey } from './pointsAtKey';
import { CouldNotCheck, ProofFailed } from './proofErrors';
import type { Posted, Provider } from './provider';

const HASH = /\$(?:argon2(?:id|i|d)|2[aby])\$[\w$=,+/.]{20,400}/g;

type Search = {
  provider: Provider;
  fingerprint: string;
  matchHash?: MatchHash;
  signal: AbortSignal;
};

/** The first of an account's words that prove the key. Throws `ProofFailed` or `CouldNotCheck`. */
export async function findProof(evidence: AsyncIterable<Posted>, search: Search): Promise<Posted> {
  const { provider, fingerprint } = search;
  const hashes = new Map<string, Posted>();
  let linked = false;
  for await (const posted of evidence) {
    if (pointsAtKey(posted, fingerprint) || provider.alsoAccepts?.(posted, fingerprint)) {
      return posted;
    }
    linked ||= mayLinkToKey(posted, fingerprint);
    for (const [hash] of ownWords(posted).join('\n').matchAll(HASH)) hashes.set(hash, posted);
  }
  // Hashes come last, since they alone cost anything.
  if (hashes.size > 0) {
    const { findHashedToken } = await import('./hashes/findHashedToken');
    const hash = await findHashedToken([...hashes.keys()], fingerprint, search);
    const posted = hash && hashes.get(hash);
    if (posted) return posted;
  }
  const absent = `The text openpgp4fpr:${fingerprint} is not in ${provider.place}.`;
  if (!linked) throw new ProofFailed(absent);
  throw new CouldNotCheck(
    `${absent} A link there may lead to this key’s page, but anyone can link to a friend’s.`,
  );
}
