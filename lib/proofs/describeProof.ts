import { isPublicHost } from '@/lib/net/isPublicHost';
import { MAX_PROOFS_PER_KEY } from './provider';
import { matchProof } from './providers';

export const PROOF_STATUSES = ['verified', 'failed', 'could-not-check', 'unchecked'] as const;
export type ProofStatus = (typeof PROOF_STATUSES)[number];

export type Proof = {
  /** The notation's value, as it stands in the key. */
  uri: string;
  provider: string | null;
  service: string | null;
  account: string | null;
  link: string | null;
  status: ProofStatus;
  /** Why it is not verified. It may quote a service, so show it as text. */
  reason: string | null;
  /** Whether `checkProof` has anything to ask. */
  checkable: boolean;
  /** A host that only the key names. It is asked only with the visitor's consent. */
  keyNamedHost: string | null;
  /** The service lets no web page ask it. */
  needsTerminal: boolean;
  /** For a verified cast: its URL with the full hash, which needs no search. */
  completedUri?: string;
};

/** What can be said of a notation's value without asking anyone. */
export function describeProof(uri: string, { inPage = true } = {}): Proof {
  const unknown: Proof = {
    uri,
    provider: null,
    service: null,
    account: null,
    link: null,
    status: 'unchecked',
    reason: 'This is not a kind of proof that Signet can check.',
    checkable: false,
    keyNamedHost: null,
    needsTerminal: false,
  };
  const found = matchProof(uri);
  if (!found) return unknown;
  const { provider, target } = found;
  const { keyNamedHost = null, account, link = null, service = provider.name } = target;
  const known = { ...unknown, provider: provider.id, service, account };
  if ('whyUnchecked' in provider) return { ...known, link, reason: provider.whyUnchecked };
  if (keyNamedHost && !isPublicHost(keyNamedHost)) {
    return { ...known, reason: 'Signet never asks an IP address, a local name or another port.' };
  }
  const askable = { ...known, link, checkable: true, keyNamedHost };
  if (inPage && provider.needsTerminal) {
    const reason = 'This service lets no web page ask it. The command "signet lookup" checks it.';
    return { ...askable, reason, needsTerminal: true };
  }
  const reason = keyNamedHost
    ? `Checking this shows your IP address to ${keyNamedHost}, a server that the key’s owner chose.`
    : 'It has not been checked.';
  const caveat = inPage && provider.pageCaveat;
  return { ...askable, reason: caveat ? `${reason} ${caveat}` : reason };
}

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
