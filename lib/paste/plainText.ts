import { decodeText } from './decodeText';
import type { Input } from './input';
import { replaceEach, type Replacements } from './replaceEach';

const ODD_CHARACTER = /[\r\u0085\u00a0\u00ad\u2000-\u2069\u3000\ufeff]/;

const each = (characters: string, to: string): Replacements =>
  [...characters].map((from) => [from, to]);

const PLAIN: Replacements = [
  ['\r\r\n', '\n'],
  ['\r\n', '\n'],
  // A non-breaking space in UTF-8, read as Latin-1.
  ['\u00c2\u00a0', ' '],
  ...each('\r\u0085\u2028\u2029', '\n'),
  ...each('\u00a0\u202f\u205f\u3000', ' '),
  ...each('\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a', ' '),
  ...each('\u00ad\u200b\u200e\u200f\u2060\ufeff', ''),
  ...each('\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069', ''),
  ...each('\u201c\u201d\u201e', '"'),
  ...each('\u2018\u2019', "'"),
];

const ESCAPES: Replacements = [
  ...['\\r\\n', '\\n', '<br>', '<br >', '<br/>', '<br />'].map((from) => [from, '\n'] as const),
  ['&gt;', '>'],
  ['&lt;', '<'],
  ['&quot;', '"'],
  ['&nbsp;', ' '],
  ['&amp;', '&'],
];

const QUOTED_PRINTABLE: Replacements = [
  ['=\r\n', ''],
  ['=\n', ''],
  ['=20', ' '],
  ['=3D', '='],
];

/** Undoes what chat, mail and word processors do to line ends, spaces and quote marks. */
export function plainText(text: string): string {
  return ODD_CHARACTER.test(text) ? replaceEach(text, PLAIN) : text;
}

/** A paste or a file as text, with all of that and every escape undone. */
export function plainTextOf(input: Input): string {
  return plainText(unescapeText(decodeText(input)));
}

/** Undoes the escapes of JSON strings, HTML, terminal colours and quoted-printable mail. */
export function unescapeText(text: string): string {
  // eslint-disable-next-line no-control-regex -- a terminal's colour codes start with ESC
  const unescaped = replaceEach(text, ESCAPES).replace(/\x1b\[[\d;?]{0,16}[A-Za-z]/g, '');
  // An armor checksum can start with "=3D" too, but has only two more digits.
  const isMail = /=3D(?:=3D|[\w+/]{4})|=(?:3D|20)\r?\n/.test(unescaped);
  return isMail ? replaceEach(unescaped, QUOTED_PRINTABLE) : unescaped;
}
