import type { describeKeys } from '@/lib/pgp/describeKeys';
import type { Ask } from './createAsk';

export const MAX_PROOFS_PER_KEY = 64;

/** What a notation's value points at. Providers add the fields that their `fetch` needs. */
export type Target = {
  /** The account as people know it. ASCII only, so that it cannot pass for another. */
  account: string;
  /** Where a person can see the proof or the account. Built from checked parts, never copied. */
  link?: string;
  /** Stands in for the provider's name, so that a self-hosted server cannot borrow it. */
  service?: string;
  /** Set when the host to be asked is the key's choice and not ours. */
  keyNamedHost?: string;
};

/** Words that the account is known to have published. */
export type Posted = {
  text: string;
  /** Where the text's links lead, since it may show them shortened. */
  links?: readonly string[];
  /** The whole value of a profile field, which is where an account says "this is me". */
  field?: string;
  /** What only the reply could tell, to be shown once the proof is verified. */
  learned?: {
    service?: string;
    account?: string;
    /** A better value for the notation than the one that was checked. */
    completedUri?: string;
  };
};

/** What the app tells people who add such a proof. */
export type Setup = {
  /** Where and how to post the text. */
  post: string;
  text: (fingerprint: string) => string;
  /** The shape of the notation's value. */
  form: string;
  /** How to take the posted text down again. */
  remove: string;
  /** What to ask for, where the notation's value is not a link. */
  input?: { label: string; example: string; toUri: (typed: string) => string };
};

/** It takes these to read a proof that is another key. */
export type KeyReading = { keyserverUrl: string; pgp: { describeKeys: typeof describeKeys } };

type Recogniser<T extends Target> = {
  /** As `provider` in JSON. Up to its first hyphen, it also names the sandbox's stand-in. */
  id: string;
  name: string;
  /** The service's own hosts, on which no other service's pattern is tried. `*.` is any subdomain. */
  hosts?: readonly string[];
  /** It has `hosts`, and is tried on other hosts as well. */
  selfHosted?: true;
  /** Notation values that this provider, and no other, must take. */
  samples: readonly string[];
  match(uri: string): T | undefined;
};

export type Provider<T extends Target = Target> = Recogniser<T> & {
  /** Where the token belongs, as it reads after "is not in". */
  place: string;
  /** The service lets no web page read its replies. */
  needsTerminal?: true;
  /** Said in a page of any proof that got no answer. */
  pageCaveat?: string;
  /** Without it, the proof is read but not offered. */
  setup?: Setup;
  /**
   * Yields evidence until the checker has seen enough. Ending means that there is no more to see.
   * Throws `ProofFailed` or `CouldNotCheck`.
   */
  fetch(target: T, ask: Ask, context: KeyReading & { fingerprint: string }): AsyncIterable<Posted>;
  /** A way to name the key that counts on this service alone. */
  alsoAccepts?(posted: Posted, fingerprint: string): boolean;
};

/** A service whose accounts are shown, but which nobody can ask without logging in. */
export type NamedOnly = Recogniser<Target> & { whyUnchecked: string; setup?: undefined };

/** The text by which an account points back at a key. */
export function proofToken(fingerprint: string): string {
  return `thurin-id=openpgp4fpr:${fingerprint.toUpperCase()}`;
}
