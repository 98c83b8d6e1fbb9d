import type { Ask } from './createAsk';

export const MAX_PROOFS_PER_KEY = 64;

export const PROVIDER_IDS = [
  'github-gist',
  'dns',
  'farcaster',
  'github-repo',
  'codeberg',
  'gitlab',
  'mastodon',
  'bluesky',
] as const;
export type ProviderId = (typeof PROVIDER_IDS)[number];

/** What a notation's value points at. Providers add the fields that their `fetch` needs. */
export type Target = {
  /** The account as people know it. ASCII only, so that it cannot pass for another. */
  account: string;
  /** An https page where a person can see the proof. */
  link?: string;
  /** Stands in for the provider's name, so that a self-hosted server cannot borrow it. */
  service?: string;
  /** Set when the host to be asked is the key's choice and not ours. */
  keyNamedHost?: string;
};

/** Words that the account is known to have published. */
export type Posted = {
  text: string;
  links?: readonly string[];
  /** A better value for the notation than the one that was checked. */
  completedUri?: string;
};

export type Provider<T extends Target = Target> = {
  id: ProviderId;
  name: string;
  /** Where the token belongs, as it reads after "is not in". */
  place: string;
  /** Notation values that this provider, and no other, must match. */
  samples: readonly string[];
  setup: {
    /** Where and how to post the text. */
    post: string;
    text: (fingerprint: string) => string;
    /** The shape of the notation's value. */
    form: string;
    /** How to take the posted text down again. */
    remove: string;
  };
  match(uri: string): T | undefined;
  /**
   * Yields evidence until the checker has seen enough. Ending means that there is no more to see.
   * Throws `ProofFailed` or `CouldNotCheck`.
   */
  fetch(target: T, ask: Ask): AsyncIterable<Posted>;
  /** By default the text must hold the token. */
  compare?(evidence: Posted, fingerprint: string): boolean;
};

/** The text by which an account points back at a key. */
export function proofToken(fingerprint: string): string {
  return `thurin-id=openpgp4fpr:${fingerprint.toUpperCase()}`;
}

export function holdsToken(text: string, fingerprint: string): boolean {
  return holdsFingerprint(text, 'openpgp4fpr:', fingerprint);
}

/** Whether `prefix` and the whole fingerprint stand in `text`, with no hex digit after them. */
export function holdsFingerprint(text: string, prefix: string, fingerprint: string): boolean {
  if (!/^([0-9a-f]{40}|[0-9a-f]{64})$/i.test(fingerprint)) return false;
  const [, ...rests] = text.toLowerCase().split(`${prefix}${fingerprint}`.toLowerCase());
  return rests.some((rest) => !/^[0-9a-f]/.test(rest));
}
