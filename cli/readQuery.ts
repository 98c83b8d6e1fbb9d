import { createInterface } from 'node:readline/promises';
import {
  MAY_BE_WALLET_KEY,
  type EmailQuery,
  parseQuery,
  parseSearch,
  type Query,
  QueryError,
  secrecyOf,
} from '@/lib/identity/parseQuery';
import { CommandError } from './subcommand';

const LABEL_IT = 'If it is a fingerprint, write "openpgp4fpr:" before it.';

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

async function isNoSecret(): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const closed = new Promise<string>((resolve) => terminal.once('close', () => resolve('')));
  const question =
    'A wallet’s private key has 64 digits too, and a lookup would give it away.\nIs this the fingerprint of a version 6 PGP key? [y/N] ';
  const answer = await Promise.race([terminal.question(question).catch(() => ''), closed]);
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}
