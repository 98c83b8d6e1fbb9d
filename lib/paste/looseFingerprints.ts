import { findHexRuns, type HexRun } from './findHexRuns';
import { squeeze } from './wrapped';

const CARD_SLOT = '(?:Signature|Encryption|Authentication)\\s{1,80}key\\s{0,8}\\.{0,4}:';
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
const QUOTED_USER_ID = /"[^"]{1,512}"(?=[\s>]{0,80}\[)/g;

/** The fingerprints in text that lists no keys, less those labelled as something else. */
export function looseFingerprints(pasted: string): string[] {
  if (pasted.length < 40) return [];
  const hasRemarks = /gpg ?:/.test(pasted);
  const text = withoutWraps(hasRemarks ? pasted.replace(QUOTED_USER_ID, '""') : pasted);
  const runs = findHexRuns(text).filter((run) => isFingerprint(run, text));
  // Where gpg labels a fingerprint, as `--verify` does, the others are in remarks.
  const labelled = runs.filter((run) => isLabelled(run, text));
  const chosen = labelled.length > 0 && hasRemarks ? labelled : runs;
  return chosen.map(({ digits }) => digits.toUpperCase());
}

/** A wrap can leave a single digit on a line, which is a fingerprint's only if there is nothing else. */
function withoutWraps(text: string): string {
  const digits = text.length < 512 ? squeeze(text) : '';
  return /^(?:[0-9A-F]{40}|[0-9a-f]{40})$/.test(digits) ? digits : text;
}

function isLabelled({ grouped, start }: HexRun, text: string): boolean {
  return grouped && /[:=：][\s>]*$/.test(text.slice(Math.max(0, start - 256), start));
}

function isFingerprint(run: HexRun, text: string): boolean {
  const { digits, start, prefixed, grouped } = run;
  if (digits.length !== 40 && digits.length !== 64) return false;
  const before = text.slice(Math.max(0, start - 256), start).replace(/[ \t]{2,}|\t/g, ' ');
  if (OTHER_LABEL.test(before.trimEnd().slice(-48))) return false;
  if (!isLabelled(run, text) && COMMAND_OR_REMARK.test(before)) return false;
  // 64 digits after 0x, or in lower case, may be a wallet's private key, which must be sent nowhere.
  if (prefixed && digits.length === 64) return false;
  if (grouped || digits === digits.toUpperCase()) return true;
  // Addresses come with 0x or in mixed case.
  return !prefixed && digits === digits.toLowerCase() && digits.length === 40;
}
