import type { Advice } from '@/lib/text/advice';

/**
 * Forty hex digits are looked up both as an address and as a fingerprint; `kind` is the likelier.
 * An address is in lower case with `0x`; a fingerprint or key ID in upper case without.
 */
export type Query = { kind: 'address' | 'ens' | 'fingerprint' | 'key-id'; value: string };

/** Only a person's own browser or terminal takes one: its answer is a keyserver's or a domain's word. */
export type EmailQuery = { kind: 'email'; value: string };

export class QueryError extends Error {
  override name = 'QueryError';

  constructor(readonly advice: Advice) {
    super(`${advice.cause} ${advice.cure}`);
  }
}

const WHAT_TO_ENTER =
  'Enter an Ethereum address, an ENS name such as name.eth, or a key’s fingerprint or 16-digit ID.';
export const MAY_BE_WALLET_KEY: Advice = {
  cause: 'This may be a wallet’s private key, so it has not been looked up.',
  cure: 'A private key has 64 digits, and so does the fingerprint of a version 6 PGP key. Whoever sees a private key can empty its wallet. To look up a wallet, use its address, which has 40.',
};
/** The way past that refusal, where nobody can be asked. */
export const LABEL_IT = 'If it is a fingerprint, write "openpgp4fpr:" before it.';
// The endings are those of thurin.id's tabs and key files.
const SCRY_LINK =
  /(?:^|\/)(eth|ens|pgp)\/([^/?#]+?)(?:\.asc|\/claims|\/records|\/encrypt)?\/?(?:[?#].*)?$/i;
const KEY_PREFIX = /^((thurin-id=)?openpgp4fpr:|(key)?fingerprint[=:]|[a-z]+\d+\w*\/)/i;
const EMAIL = /^(?:[^<>@]*<|mailto:)?([^\s<>@:/]+)@([^\s<>@:/.]+(?:\.[^\s<>@:/.]+)+)$/i;
const MAX_LENGTH = 1000;

/** Reads what a person typed or pasted. Throws `QueryError`. */
export function parseQuery(input: string): Query {
  if (input.length > MAX_LENGTH) refuse('That is too long to look up.');
  const { text, bare, isKey } = unwrap(input);
  if (!text) refuse('There is nothing to look up yet.');

  const [, prefix, hex] = /^(0x)?([0-9a-f]+)$/i.exec(bare.replace(KEY_PREFIX, '')) ?? [];
  if (hex?.length === 40 && prefix && !isKey) {
    return { kind: 'address', value: `0x${hex.toLowerCase()}` };
  }
  if (hex && hex.length >= 6) return parseKey(hex.toUpperCase());
  if (/\S@\S/.test(text)) {
    refuse(
      'The registry cannot be searched by email address.',
      'Give the key’s fingerprint. Scry and "signet lookup" can find it from a whole email address.',
    );
  }
  if (/^[^\s/:.]+(\.[^\s/:.]+)+$/.test(text)) return { kind: 'ens', value: text.toLowerCase() };
  return refuse('That is not an address, a name or a key.');
}

/** What Scry and `signet lookup` take: a query, or an email address. Throws `QueryError`. */
export function parseSearch(input: string): Query | EmailQuery {
  const [, local, domain] = (input.length <= MAX_LENGTH && EMAIL.exec(unwrap(input).text)) || [];
  return domain ? { kind: 'email', value: `${local}@${domain.toLowerCase()}` } : parseQuery(input);
}

/**
 * Whether a query that `parseQuery` takes could be a wallet's private key, which has 64 hex digits as
 * a version 6 fingerprint does. Such a query must go nowhere until its owner has said which it is.
 * `possible` is for bare capitals, as OpenPGP programs print and hardly any wallet does.
 */
export function secrecyOf(input: string): 'likely' | 'possible' | 'none' {
  const { text, bare, isKey } = unwrap(input);
  if (!/[0-9a-f]{64}/i.test(bare)) return 'none';
  if (
    isKey ||
    /^(?:[0-9a-f]{4}\s+){15}[0-9a-f]{4}$|^(?:[0-9a-f]{8}\s+){7}[0-9a-f]{8}$/i.test(text)
  ) {
    return 'none';
  }
  return /^[0-9A-F]{64}$/.test(bare) ? 'possible' : 'likely';
}

/** The query without the quote marks or the link round it. `isKey` when it is labelled as a PGP key. */
function unwrap(input: string): { text: string; bare: string; isKey: boolean } {
  const typed = input.trim().replace(/^["'`<]+|["'`>]+$/g, '');
  const [, route, linked] = SCRY_LINK.exec(typed) ?? [];
  const text = (linked ? percentDecoded(linked) : typed).trim();
  const bare = text.replace(/[\s\p{Cf}]/gu, '');
  return { text, bare, isKey: route?.toLowerCase() === 'pgp' || KEY_PREFIX.test(bare) };
}

export function tryParseSearch(input: string): Query | EmailQuery | QueryError {
  try {
    return parseSearch(input);
  } catch (error) {
    if (error instanceof QueryError) return error;
    throw error;
  }
}

/** The page that shows a query's result. */
export function pathOf({ kind, value }: Query | EmailQuery): string {
  if (kind === 'email') return `/scry?q=${encodeURIComponent(value)}`;
  const route = { address: 'eth', ens: 'ens', fingerprint: 'pgp', 'key-id': 'pgp' }[kind];
  return `/${route}/${encodeURIComponent(value)}`;
}

function parseKey(value: string): Query {
  if (value.length === 40 || value.length === 64) return { kind: 'fingerprint', value };
  if (value.length === 16) return { kind: 'key-id', value };
  if (value.length === 8) {
    refuse(
      'That is a short key ID, and anyone can make a key with the same one in seconds.',
      'Enter the whole fingerprint, or the 16-digit key ID.',
    );
  }
  return refuse(
    `That has ${value.length} hex digits.`,
    'An address has 40, a fingerprint 40 or 64, and a key ID 16. Copy it again, whole.',
  );
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function refuse(cause: string, cure = WHAT_TO_ENTER): never {
  throw new QueryError({ cause, cure });
}
