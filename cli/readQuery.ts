import {
  LABEL_IT,
  MAY_BE_WALLET_KEY,
  type EmailQuery,
  parseQuery,
  parseSearch,
  type Query,
  QueryError,
  secrecyOf,
} from '@/lib/identity/parseQuery';
import { findFingerprints } from '@/lib/paste/findFingerprints';
import { askYes } from './ask';
import { CommandError } from './subcommand';

/** A query from the command line. What may be a wallet's private key goes nowhere without a yes. */
export const readQuery = (typed: string): Promise<Query> => readWith(parseQuery, typed);

/** The same, or an email address. */
export const readSearch = (typed: string): Promise<Query | EmailQuery> =>
  readWith(parseSearch, typed);

async function readWith<T>(parse: (typed: string) => T, typed: string): Promise<T> {
  try {
    const query = parse(typed);
    const secrecy = secrecyOf(typed);
    if (secrecy === 'none') return query;
    const canAsk = process.stdin.isTTY && process.stderr.isTTY;
    // Scripts pass fingerprints on as Signet and gpg print them, and cannot be asked.
    if (canAsk ? await isNoSecret() : secrecy === 'possible') return query;
    throw new CommandError(`${MAY_BE_WALLET_KEY.cause} ${MAY_BE_WALLET_KEY.cure} ${LABEL_IT}`);
  } catch (error) {
    return refuseBadQuery(error);
  }
}

/** Some faults in a query, such as a name that ENS forbids, show only once it is looked up. */
export function refuseBadQuery(error: unknown): never {
  throw error instanceof QueryError ? new CommandError(error.message) : error;
}

function isNoSecret(): Promise<boolean> {
  console.error('A wallet’s private key has 64 digits too, and a lookup would give it away.');
  return askYes('Is this the fingerprint of a version 6 PGP key?');
}

/** A whole fingerprint in any spacing, or a listing of one key. */
export function readFingerprint(given: string): string {
  const digits = given.replace(/\s|^0x/gi, '');
  if (/^[0-9a-f]{40}$/i.test(digits)) return digits.toUpperCase();
  const { keys, advice } = findFingerprints(given);
  if (keys[0] && keys.length === 1) return keys[0].fingerprint;
  const cause = advice?.cause ?? `That names ${keys.length} keys.`;
  throw new CommandError(
    `${cause} Give one whole fingerprint, as "gpg --fingerprint" shows it, or none.`,
  );
}
