import { GAP, wrapped } from './wrapped';

export type ListingRecord = {
  /** `primary` is gpg's line for a key, and `labelled` is sq's. */
  type: 'start' | 'primary' | 'labelled' | 'subkey' | 'userId';
  /** From after the word that opens it, which is at `from` in the listing. */
  text: string;
  from: number;
  word: string;
};

// The words that open a record are the same in every language; the labels inside it are not.
const NAMES = ['rsa', 'dsa', 'elg', 'ed', 'cv', 'nistp', 'brainpoolP', 'secp', 'bp', 'ky', 'xxx'];
const ALGORITHM = [
  wrapped(...NAMES.map((name) => `${name}999`), 'unknown'),
  // GnuPG 1.4 and 2.0 write "2048R/".
  `(?:\\d${GAP}){3,5}[A-Za-z]${GAP}${wrapped('/', '9999-')}`,
].join('|');
const keyLine = (...words: string[]): string =>
  `${wrapped(...words)}${GAP}(?:[#*]${GAP})?(?=${ALGORITHM})`;

const RECORD = new RegExp(
  [
    `(${keyLine('pub', 'sec')})`,
    `(${wrapped('Fingerprint:')}(?<![kK]ey Fingerprint:))`,
    `(${keyLine('sub', 'ssb')}|${wrapped('Subkey:')})`,
    `uid(?<![a-z]{2}uid)(?=\\s)|${wrapped('uid')}(?=${GAP}\\[)|${wrapped('UserID:')}`,
  ].join('|'),
  'g',
);

/** A listing's records, after what stands before the first. One at a time, since there may be millions. */
export function* splitListing(text: string): Generator<ListingRecord> {
  let type: ListingRecord['type'] = 'start';
  let from = 0;
  let word = '';
  for (const { 0: next, 1: primary, 2: labelled, 3: subkey, index } of text.matchAll(RECORD)) {
    yield { type, from, word, text: text.slice(from, index) };
    type = primary ? 'primary' : labelled ? 'labelled' : subkey ? 'subkey' : 'userId';
    word = next;
    from = index + word.length;
  }
  yield { type, from, word, text: text.slice(from) };
}
