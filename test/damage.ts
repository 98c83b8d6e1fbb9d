import fc from 'fast-check';

type Damage = (text: string) => string;

const eachLine =
  (change: Damage): Damage =>
  (text) =>
    text.trimEnd().split('\n').map(change).join('\n') + '\n';

/** Fills paragraphs as a mail program does, keeping the quote marks at the start of each line. */
const rewrap =
  (width: number): Damage =>
  (text) => {
    const margin = /^(?:> ?)*/.exec(text)![0];
    const lines = [margin];
    for (const word of text.split(/\s+/).filter((each) => /[^>]/.test(each))) {
      if (lines.at(-1)!.length + word.length > width) lines.push(margin);
      lines[lines.length - 1] += `${word} `;
    }
    return lines.join('\n');
  };

const HEADERS = [
  'Version: GnuPG v2',
  'Comment: 7A1C 6E43 A92E CCC8 C6EB  8FCB 05D0 99AD 16E2 B7CB',
  'Comment: Some Name <some@example.org>',
  'Comment: GPGTools - https://gpgtools.org',
];

/** What copying does to text, in the order in which it can happen. */
export const DAMAGES: Record<string, Damage> = {
  headers: (text) =>
    text.replace(/(BEGIN PGP (?:SIGNATURE|PUBLIC KEY BLOCK)-+\n)/g, `$1${HEADERS.join('\n')}\n`),
  noChecksum: (text) => text.replace(/^=.{4}\n/gm, ''),
  blankLinesLost: (text) => text.replaceAll('\n\n', '\n'),
  terminal: (text) =>
    `me@host:~$ gpg --armor\ngpg: using "7A1C6E43" as default secret key\n${text}me@host:~$ `,
  codeFence: (text) => `\`\`\`text\n${text}\n\`\`\`\n`,
  narrowTerminal: eachLine((line) =>
    /^[\w+/]{64}$/.test(line) ? `${line.slice(0, 50)}\n${line.slice(50)}` : line,
  ),
  indented: eachLine((line) => line && `    ${line}`),
  tabbed: eachLine((line) => `\t${line}`),
  quoted: eachLine((line) => `> ${line}`.trimEnd()),
  quotedAgain: eachLine((line) => `>${line}`),
  rewrapped: rewrap(72),
  rewrappedNarrow: rewrap(40),
  padded: eachLine((line) => line.padEnd(100)),
  doubleSpaced: (text) => text.replaceAll('\n', '\n\n'),
  breaksToSpaces: (text) => text.replaceAll('\n', ' '),
  breaksLost: (text) => text.replaceAll('\n', ''),
  smartDashes: (text) => text.replaceAll('--', '\u2014'),
  enDashes: (text) => text.replaceAll('---', '\u2013'),
  nonBreakingSpaces: (text) => text.replaceAll(' ', '\u00a0'),
  crlf: (text) => text.replaceAll('\n', '\r\n'),
  oldMac: (text) => text.replace(/\r?\n/g, '\r'),
};

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

export const ENCODINGS: Record<string, (text: string) => string | Uint8Array> = {
  paste: (text) => text,
  utf8: (text) => Buffer.from(text),
  utf8Bom: (text) => Buffer.from(`\ufeff${text}`),
  utf16: utf16,
  utf16Bom: (text) => utf16(`\ufeff${text}`),
  utf16Big: (text) => utf16(text).swap16(),
  utf16BigBom: (text) => utf16(`\ufeff${text}`).swap16(),
  windows1252: (text) =>
    Buffer.from(text.replaceAll('\u2014', '\x97').replaceAll('\u2013', '\x96'), 'latin1'),
};

export type Mishap = { damages: string[]; encoding: string };

export const mishaps = (names = Object.keys(DAMAGES)): fc.Arbitrary<Mishap> =>
  fc.record({
    damages: fc.subarray(names, { maxLength: 6 }),
    encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  });

export function damage(text: string, { damages, encoding }: Mishap) {
  return ENCODINGS[encoding]!(damages.reduce((damaged, name) => DAMAGES[name]!(damaged), text));
}
