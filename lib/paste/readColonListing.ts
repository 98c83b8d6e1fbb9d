import type { ListedKey } from './readListing';
import { GAP, squeeze, wrapped } from './wrapped';

const lineOf = (...words: string[]): string =>
  `${wrapped(...words)}${GAP}(?:[a-z-]${GAP})?:${GAP}\\d`;
const START = /(?:pub|sec|sub|ssb|uid):[a-z-]?:[\d:]|(?:fpr|grp):{9}|\bfpr:{1,3}[0-9A-F]{40}:/;
/** A secret key, or one whose validity is "ultimate". */
const OWN = /^(?:sec|pub:u)/;
const RECORD = new RegExp(
  [
    `(${lineOf('pub:', 'sec:')})`,
    lineOf('sub:', 'ssb:'),
    `${wrapped('fpr:::::::::')}([^:]{40,512}):`,
    `${wrapped('uid:')}(?:[^:]{0,256}:){8}([^:]{0,2048})`,
  ].join('|'),
  'g',
);

/** Whether this holds output of `gpg --with-colons`. */
export function isColonListing(text: string): boolean {
  return START.test(text);
}

/** gpg escapes the colons in a user ID, so the colons alone tell the fields apart. */
export function readColonListing(text: string): ListedKey[] {
  const keys: ListedKey[] = [];
  let awaited = true;
  let own = false;
  for (const [, primary, digits = '', userId] of text.matchAll(RECORD)) {
    const fingerprint = awaited ? squeeze(digits) : '';
    if (/^(?:[0-9A-F]{40}|[0-9A-F]{64})$/.test(fingerprint))
      keys.push({ fingerprint, userIds: [], ...(own && { own }) });
    if (userId) keys.at(-1)?.userIds.push(userId.replaceAll('\n', '').replaceAll('\\x3a', ':'));
    awaited = primary !== undefined;
    own = OWN.test(squeeze(primary ?? ''));
  }
  return keys;
}
