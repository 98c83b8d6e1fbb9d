import { decodeText } from './decodeText';
import type { Input } from './input';

const [CR, LF, SPACE] = [0x0d, 0x0a, 0x20];
const DROPPED = 0xffff;
const ODD_CHARACTER = /[\r\u0085\u00a0\u00ad\u2000-\u2069\u3000\ufeff]/;

/** What each UTF-16 unit becomes, or 0 where it stays. */
const PLAIN = new Uint16Array(0x10000);
for (const [plain, characters] of [
  [LF, '\r\u0085\u2028\u2029'],
  [SPACE, '\u00a0\u202f\u205f\u3000'],
  [DROPPED, '\u00ad\u200b\u200e\u200f\u2060\ufeff'],
  ['"'.charCodeAt(0), '\u201c\u201d\u201e'],
  ["'".charCodeAt(0), '\u2018\u2019'],
] as const) {
  for (const character of characters) PLAIN[character.charCodeAt(0)] = plain;
}
PLAIN.fill(SPACE, 0x2000, 0x200b).fill(DROPPED, 0x202a, 0x202f).fill(DROPPED, 0x2066, 0x206a);

/**
 * Undoes what chat, mail and word processors do to line ends, spaces and quote marks. It runs at each
 * keystroke, and one loop is many times faster than a pattern that matches millions of times.
 */
export function plainText(text: string): string {
  if (!ODD_CHARACTER.test(text)) return text;
  const units = new Uint16Array(text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    const next = at + 1 < text.length ? text.charCodeAt(at + 1) : 0;
    if (unit === CR && (next === LF || (next === CR && text[at + 2] === '\n'))) continue;
    // A non-breaking space in UTF-8, read as Latin-1.
    if (unit === 0xc2 && next === 0xa0) continue;
    const plain = PLAIN[unit] || unit;
    if (plain !== DROPPED) units[length++] = plain;
  }
  let result = '';
  for (let at = 0; at < length; at += 8192) {
    const chunk = units.subarray(at, Math.min(at + 8192, length));
    result += Reflect.apply(String.fromCharCode, undefined, chunk) as string;
  }
  return result;
}

/** A paste or a file as text, with all of that and every escape undone. */
export function plainTextOf(input: Input): string {
  return plainText(unescapeText(decodeText(input)));
}

/** Undoes the escapes of JSON strings, HTML, terminal colours and quoted-printable mail. */
export function unescapeText(text: string): string {
  const unescaped = text
    .replace(/(?:\\r)?\\n|<br ?\/?>/g, '\n')
    .replaceAll('&gt;', '>')
    .replaceAll('&lt;', '<')
    .replaceAll('&quot;', '"')
    .replaceAll('&nbsp;', ' ')
    .replaceAll('&amp;', '&')
    // eslint-disable-next-line no-control-regex -- a terminal's colour codes start with ESC
    .replace(/\x1b\[[\d;?]{0,16}[A-Za-z]/g, '');
  // An armor checksum can start with "=3D" too, but has only two more digits.
  if (!/=3D(?:=3D|[\w+/]{4})|=(?:3D|20)\r?\n/.test(unescaped)) return unescaped;
  return unescaped
    .replace(/=\r?\n/g, '')
    .replaceAll('=20', ' ')
    .replaceAll('=3D', '=');
}
