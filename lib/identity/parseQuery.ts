import type { Advice } from '@/lib/text/advice';

/**
 * Forty hex digits are looked up both as an address and as a fingerprint; `kind` is the likelier.
 * An address is in lower case with `0x`; a fingerprint or key ID in upper case without.
 */
export type Query = { kind: 'address' | 'ens' | 'fingerprint' | 'key-id'; value: string };

export class QueryError extends Error {
  override name = 'QueryError';

  constructor(readonly advice: Advice) {
    super(`${advice.cause} ${advice.cure}`);
  }
}

const WHAT_TO_ENTER =
  'Enter an Ethereum address, an ENS name such as name.eth, or a key’s fingerprint or 16-digit ID.';
const SCRY_LINK = /(?:^|\/)(eth|ens|pgp)\/([^/?#]+)\/?(?:[?#].*)?$/i;
const KEY_PREFIX = /^((thurin-id=)?openpgp4fpr:|(key)?fingerprint[=:]|[a-z]+\d+\w*\/)/i;
const MAX_LENGTH = 1000;

/** Reads what a person typed or pasted. Throws `QueryError`. */
export function parseQuery(input: string): Query {
  if (input.length > MAX_LENGTH) refuse('That is too long to look up.');
  const typed = input.trim().replace(/^["'`<]+|["'`>]+$/g, '');
  const [, route, linked] = SCRY_LINK.exec(typed) ?? [];
  const text = (linked ? percentDecoded(linked) : typed).trim();
  if (!text) refuse('There is nothing to look up yet.');

  const bare = text.replace(/[\s\p{Cf}]/gu, '');
  const isKey = route?.toLowerCase() === 'pgp' || KEY_PREFIX.test(bare);
  const [, prefix, hex] = /^(0x)?([0-9a-f]+)$/i.exec(bare.replace(KEY_PREFIX, '')) ?? [];
  if (hex?.length === 40 && prefix && !isKey) {
    return { kind: 'address', value: `0x${hex.toLowerCase()}` };
  }
  if (hex && hex.length >= 6) return parseKey(hex.toUpperCase());
  if (/\S@\S/.test(text)) {
    refuse(
      'The registry cannot be searched by email address.',
      'Enter the key’s fingerprint, which "gpg --fingerprint" shows.',
    );
  }
  if (/^[^\s/:.]+(\.[^\s/:.]+)+$/.test(text)) return { kind: 'ens', value: text.toLowerCase() };
  return refuse('That is not an address, a name or a key.');
}

export function tryParseQuery(input: string): Query | QueryError {
  try {
    return parseQuery(input);
  } catch (error) {
    if (error instanceof QueryError) return error;
    throw error;
  }
}

/** The page that shows a query's result. */
export function pathOf({ kind, value }: Query): string {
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
