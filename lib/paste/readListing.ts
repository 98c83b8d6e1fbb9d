import { findHexRuns } from './findHexRuns';
import { CARD_STATUS, looseFingerprints } from './looseFingerprints';
import { isColonListing, readColonListing } from './readColonListing';
import { readKeyLine, readLabelledLine } from './readKeyLine';
import { replaceEach } from './replaceEach';
import { splitListing } from './splitListing';

/** `own` where gpg has the key's secret half, or trusts it as it does the keys that it made. */
export type ListedKey = { fingerprint: string; userIds: string[]; own?: true };

/** A key's line as gpg prints it: the fingerprint indented below, and then a new line. */
const LAID_OUT = /^[^\n]*\n[> ]{0,16} {2}[^\n]*\n(?:[^]*\n)?[> ]*$/;
const ON_ONE_LINE = /^[^\n]{0,160}?(?:[0-9A-F]{4} {0,2}){10}/;
const CODE_FENCES = ['text', 'txt', 'console', 'shell', 'bash', 'sh', ''].map(
  (language) => [`\`\`\`${language}`, ' '] as const,
);
/** How "[ultimate]" starts in gpg's translations. */
const ULTIMATE =
  /^[\s>]{0,32}\[ *(?:ultim|absolu|абсол|suprem|fullst\.|förbeh|uiterm|son der|безмеж|究極|绝对|徹底)/;
const CARD_SLOTS = 16;
const MAX_SHOWN = 2048;

/** The primary keys in the output of gpg or sq, in order, or else any fingerprints standing alone. */
export function readListing(pasted: string): ListedKey[] {
  const text = replaceEach(pasted, CODE_FENCES);
  // A user ID may imitate the other form of listing, so what stands before the first one decides.
  const [start] = splitListing(text);
  const keys = isColonListing(start?.text ?? '') ? readColonListing(text) : readRecords(text);
  const found = new Map<string, ListedKey>();
  for (const key of keys) if (!found.has(key.fingerprint)) found.set(key.fingerprint, key);
  return [...found.values()];
}

/** Any record but the first may be part of a user ID, so each has to show that it is a key's. */
function readRecords(text: string): ListedKey[] {
  const keyOf = (fingerprint: string): ListedKey => ({ fingerprint, userIds: [] });
  let loose: ListedKey[] = [];
  let onCard: string[] = [];
  let listed: ListedKey[] | undefined;
  let current: ListedKey | undefined;
  let firstKeyLine: { isLaidOut: boolean } | undefined;
  let userIdEnd = 0;
  const open = (fingerprint: string | undefined): void => {
    current = fingerprint ? keyOf(fingerprint) : undefined;
    listed ??= [];
    if (current) listed.push(current);
  };

  for (const { type, from, word, text: record } of splitListing(text)) {
    const isInUserId = from < userIdEnd;
    if (type === 'start') {
      const slots = CARD_STATUS.test(record) ? findHexRuns(record).slice(0, CARD_SLOTS) : [];
      onCard = slots.map(({ digits }) => digits);
      loose = looseFingerprints(record).map(keyOf);
      current = loose.at(-1);
    } else if (type === 'userId' && !isInUserId) {
      // While lines are whole, a user ID runs to the end of its line, whatever it imitates.
      const [line = ''] = firstKeyLine?.isLaidOut
        ? text.slice(from, from + MAX_SHOWN).split('\n', 1)
        : [];
      userIdEnd = from + line.length;
      current?.userIds.push(userIdOf(line.trim() || record));
      if (current && ULTIMATE.test(record)) current.own = true;
    } else if (type === 'primary') {
      const fingerprint = readKeyLine(record, onCard);
      // Joined lines, wrapped again, can look whole by chance. A true key's then take two.
      if (isInUserId && (!fingerprint || ON_ONE_LINE.test(record))) continue;
      firstKeyLine ??= { isLaidOut: LAID_OUT.test(record.slice(0, 1024)) };
      open(fingerprint);
      if (current && word.startsWith('s')) current.own = true;
    } else if (type === 'labelled') {
      const { fingerprint, isSq } = readLabelledLine(record);
      if (isSq || !(firstKeyLine ?? current?.userIds.length)) open(fingerprint);
    }
  }
  return listed ?? loose;
}

/** A wrapped one is cut at its first line's end: it is only shown. */
function userIdOf(record: string): string {
  const text = record.slice(0, MAX_SHOWN).replace(/^[\s>]*(?:\[[^\]]{0,24}\]\s*)?/, '');
  return (text.split('\n', 1)[0] ?? '').replace(/\s+/g, ' ').trim();
}
