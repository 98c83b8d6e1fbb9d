const ENTITIES: Record<string, string> = { gt: '>', lt: '<', quot: '"', nbsp: ' ', amp: '&' };

/** Undoes what chat, mail and word processors do to line ends, spaces and quote marks. */
export function plainText(text: string): string {
  return text
    .replace(/\r{1,2}\n|[\r\u0085\u2028\u2029]/g, '\n')
    .replace(/\u00c2?\u00a0|[\u2000-\u200a\u202f\u205f\u3000]/g, ' ')
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, '')
    .replace(/[\u201c\u201d\u201e]/g, '"')
    .replace(/[\u2018\u2019]/g, "'");
}

/** Undoes the escapes of JSON strings, HTML, terminal colours and quoted-printable mail. */
export function unescapeText(text: string): string {
  const unescaped = text
    .replace(/(?:\\r)?\\n|<br ?\/?>/g, '\n')
    .replace(/&(gt|lt|quot|nbsp|amp);/g, (_, name: string) => ENTITIES[name] ?? '')
    // eslint-disable-next-line no-control-regex -- a terminal's colour codes start with ESC
    .replace(/\x1b\[[\d;?]{0,16}[A-Za-z]/g, '');
  // An armor checksum can start with "=3D" too, but has only two more digits.
  if (!/=3D(?:=3D|[\w+/]{4})|=(?:3D|20)\r?\n/.test(unescaped)) return unescaped;
  return unescaped.replace(/=\r?\n|=3D|=20/g, (code) => ({ '=3D': '=', '=20': ' ' })[code] ?? '');
}
