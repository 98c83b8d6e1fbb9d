import type { ArmorSection } from './findArmor';
import { MAX_PASTE_BYTES } from './input';
import { plainText, unescapeText } from './plainText';

/** The names that a Hash header may give. */
export const HASH = '(?:SHA-?(?:3-256|3-512|224|256|384|512|1)|MD5|RIPEMD160)';
const HASH_HEADER = new RegExp(`^\\s*Hash:\\s*${HASH}(?:,\\s*${HASH}){0,8}`, 'i');
const HEADER_LINE = /^(?:Hash|Comment|Version|Charset|NotDashEscaped):/;
const OPENING = 'I control the Ethereum address:';
const STATEMENT = new RegExp(` ?(${OPENING} 0x\\w{40}) ?`, 'g');
/** Each guess costs a hash, so a text far longer than any statement gets only the likely ones. */
const MAX_RELAID = 4096;
/** A text longer still was not copied by hand, and loses only its margin. */
const MAX_REPAIRED = 2 ** 20;

/**
 * What the text of a clearsigned message may have been before it was copied, likeliest first.
 * These are guesses: only the one that the signature verifies over says anything, so no repair can
 * turn what was signed into something else. Each undoes layout alone, and never touches a word.
 * A text longer than any paste gets no guess: its lines alone would take gigabytes.
 */
export function signedTextsOf(message: ArmorSection, signature: ArmorSection): string[] {
  if (message.body.length > MAX_PASTE_BYTES) return [];
  const asPasted = [...new Set(['', message.margin])].map((each) =>
    textOf(linesOf(message.body, each)),
  );
  if (message.body.length > MAX_REPAIRED) return asPasted;
  const quoted = /(?:^|\s)>|>\s{0,80}$/.test(
    plainText(unescapeText(signature.body.slice(-4096))).slice(-400),
  );
  const margin = plainText(unescapeText(message.margin));
  const unescaped = unescapeText(message.body);
  // Curly quote marks may be the copy's doing, or may have been signed.
  const keepingQuotes =
    unescaped.length < MAX_RELAID ? unescaped.replace(/[^‘’“”„]+/g, plainText) : '';
  const relaid = [...new Set([plainText(unescaped), keepingQuotes])]
    .filter(Boolean)
    .flatMap((text) => {
      const lines = linesOf(text, margin);
      return [textOf(lines), ...layoutsOf(quoted ? text.replaceAll('>', ' ') : lines.join('\n'))];
    });
  return [...new Set([...asPasted, ...relaid])];
}

/** The same words, with their spaces and line breaks where they may have stood. */
function layoutsOf(text: string): string[] {
  const all = text
    .replace(HASH_HEADER, '')
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const start = all.findIndex((line) => !HEADER_LINE.test(line));
  // gpg's own remarks can land between the text and the signature on a terminal.
  const lines = all.slice(start < 0 ? -1 : start).filter((line) => !line.startsWith('gpg: '));
  const joined = lines.join(' ').replace(/\s+/g, ' ');
  const likely = [joined, lines.join('\n'), lines.join('')];
  if (joined.length > MAX_RELAID) return likely;

  // With no line break after it, a header runs up to the statement.
  const oneLine = HEADER_LINE.test(joined)
    ? joined.slice(Math.max(0, joined.lastIndexOf(OPENING)))
    : joined;
  return [
    ...likely,
    ...['', '\n', ' ', '  ', '\t', '\ufeff'].flatMap((before) => [
      before + oneLine,
      `${before}${oneLine}\n`,
    ]),
    // PowerShell's echo, given no quote marks, prints a word a line.
    oneLine.replaceAll(' ', '\n'),
    oneLine.replace(STATEMENT, '\n$1\n').trim(),
  ];
}

/** The whole lines between the two armor lines, without the margin and the spaces at their ends. */
function linesOf(body: string, margin: string): string[] {
  const lines = body.split('\n');
  if (lines.length < 3 || !/^\W{0,80}$/.test(margin)) return lines;
  const bare = margin.trimEnd();
  const unindent = (line: string): string =>
    line.startsWith(margin) ? line.slice(margin.length) : line.trimEnd() === bare ? '' : line;
  // The first and last pieces are the rest of the armor lines, unless the text was wrapped there.
  const [first = '', last = ''] = [lines[0], lines.at(-1)];
  const inner = lines.slice(first.trim() ? 0 : 1, /\w/.test(last) ? undefined : -1);
  // RFC 9580, 7.2: these three are not signed at the end of a line. Other spaces are.
  return inner.map((line) => withoutEnd(unindent(line), ' \t\r'));
}

/** A pattern that ends in `$` would take time with the square of a long run. */
export function withoutEnd(line: string, characters: string): string {
  let end = line.length;
  while (end > 0 && characters.includes(line.charAt(end - 1))) end--;
  return line.slice(0, end);
}

function textOf(lines: string[]): string {
  let start = 0;
  while (HEADER_LINE.test(lines[start] ?? '')) start++;
  if (lines[start] === '') start++;
  return lines
    .slice(start)
    .map((line) => (line.startsWith('- ') ? line.slice(2) : line))
    .join('\n');
}
