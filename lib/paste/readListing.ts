import { findHexRuns, type HexRun } from './findHexRuns';
import { splitListing, type ListingRecord } from './splitListing';

export type ListedKey = { fingerprint: string; userIds: string[] };

const COLON_RECORD =
  /(pub|sec|sub|ssb):[a-z-]?:\d|fpr:{9}([0-9A-F]{64}|[0-9A-F]{40}):|uid:(?:[^:\n]{0,64}:){8}([^:\n]{0,2048})/g;
const CARD_SLOT = '(?:Signature|Encryption|Authentication)\\s{1,8}key\\s{0,8}\\.{0,4}:';
/** `gpg --card-status`, with or without colons. */
export const CARD_STATUS = new RegExp(`${CARD_SLOT}|\\bfpr:{1,3}[0-9A-F]{40}:`);
/** "Subkey" in each of gpg's translations. */
const SUBKEY =
  'sub-?(?:key|cla[uv]|ch[aei]|kunci)|unter-?|undern|sous-cl|sottochiave|podk[lľ]|aliavai|alkulcs|alamv|yardımcı|п[оі]дключ|υποκλειδ|副鍵|子鑰|子密钥';
const OTHER_LABEL = new RegExp(
  `(?:(?:grip|${SUBKEY}|serial|commit|sha-?\\d)(?:[^\\n\\d]{0,32}|\\D{0,32}[:=：])|${CARD_SLOT})$`,
  'i',
);
/** A command may name a subkey, and so may gpg's remarks. */
const COMMAND_OR_REMARK = /gpg2?(?:\.exe)?(?: -|:)[^\n]*$/;
const KEY_ID = /^\w{1,24}\/(?:0x)?([0-9A-F]{16}|[0-9A-F]{8})/;

/** The primary keys in the output of gpg or sq, in order, or else any fingerprints standing alone. */
export function readListing(pasted: string): ListedKey[] {
  const text = pasted
    .replace(/```(?:text|txt|console|shell|bash|sh)?/g, ' ')
    .replace(/[ \t]{2,}|\t/g, ' ');
  const hasColons =
    /(?:pub|sec|sub|ssb|uid):[a-z-]?:[\d:]|(?:fpr|grp):{9}|\bfpr:{1,3}[0-9A-F]{40}:/.test(text);
  const found = new Map<string, ListedKey>();
  for (const key of hasColons ? readColons(text) : readRecords(text)) {
    if (!found.has(key.fingerprint)) found.set(key.fingerprint, key);
  }
  return [...found.values()];
}

function readColons(text: string): ListedKey[] {
  const keys: ListedKey[] = [];
  let awaited = true;
  for (const [, record, fingerprint, userId] of text.matchAll(COLON_RECORD)) {
    if (userId !== undefined) keys.at(-1)?.userIds.push(userId.replaceAll('\\x3a', ':'));
    if (fingerprint && awaited) keys.push({ fingerprint, userIds: [] });
    awaited = record === 'pub' || record === 'sec';
  }
  return keys;
}

function readRecords(text: string): ListedKey[] {
  const keysOf = (runs: HexRun[]): ListedKey[] =>
    runs.map(({ digits }) => ({ fingerprint: digits.toUpperCase(), userIds: [] }));
  let loose: ListedKey[] = [];
  let onCard: HexRun[] = [];
  let listed: ListedKey[] | undefined;
  let current: ListedKey | undefined;
  for (const record of splitListing(text)) {
    if (record.type === 'start') {
      if (CARD_STATUS.test(record.text)) onCard = findHexRuns(record.text).slice(0, 16);
      loose = keysOf(looseRuns(record));
      current = loose.at(-1);
    } else if (record.type === 'primary') {
      listed ??= [];
      [current] = keysOf(ownRun(record, onCard));
      if (current) listed.push(current);
    } else if (record.type === 'userId') {
      current?.userIds.push(userIdOf(record.text));
    }
  }
  return listed ?? loose;
}

/** A card's slot holds the primary key only if it ends in the record's key ID. */
function ownRun(record: ListingRecord, onCard: HexRun[]): HexRun[] {
  const runs =
    record.text.length < 40
      ? []
      : findHexRuns(record.text).filter((run) => isFingerprint(run, record));
  const keyId = KEY_ID.exec(record.text)?.[1];
  const isNamed = ({ digits }: HexRun): boolean =>
    digits.length === 40 && digits.endsWith(keyId ?? '?');
  const run = runs.find(isNamed) ?? onCard.find(isNamed) ?? runs[0];
  return run ? [run] : [];
}

/** Where gpg labels a fingerprint, as `--verify` does, the others are in remarks and user IDs. */
function looseRuns(record: ListingRecord): HexRun[] {
  const runs = findHexRuns(record.text).filter((run) => isFingerprint(run, record));
  const labelled = runs.filter((run) => isLabelled(run, record));
  return labelled.length > 0 && /gpg ?:/.test(record.text) ? labelled : runs;
}

function isLabelled({ grouped, start }: HexRun, { text }: ListingRecord): boolean {
  return grouped && /[:=：][\s>]*$/.test(text.slice(Math.max(0, start - 16), start));
}

function userIdOf(record: string): string {
  const [line = ''] = record.trimStart().split('\n', 1);
  return line.replace(/^\[[^\]]{0,24}\]/, '').trim();
}

function isFingerprint(run: HexRun, record: ListingRecord): boolean {
  const { digits, start, prefixed, grouped } = run;
  if (digits.length !== 40 && digits.length !== 64) return false;
  const before = record.text.slice(Math.max(0, start - 160), start);
  if (OTHER_LABEL.test(before.trimEnd().slice(-48))) return false;
  if (record.type === 'primary') return !prefixed || digits === digits.toUpperCase();
  if (!isLabelled(run, record) && COMMAND_OR_REMARK.test(before)) return false;
  if (grouped || digits === digits.toUpperCase()) return true;
  // Addresses come with 0x or in mixed case. 64 digits in lower case may be a wallet's private
  // key, which must not be sent to a keyserver.
  return !prefixed && digits === digits.toLowerCase() && digits.length === 40;
}
