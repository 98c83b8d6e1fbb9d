import { withoutEnd } from '@/lib/paste/signedTextsOf';

/** A guess at a message, the part of the paste that it stands for, and what follows that. */
export type GitMessage = { message: string; given: string; leftOut: string };

/** Says of a line, by its number and the number of line ends, whether it ended in CRLF. */
type LineEnds = (at: number, count: number) => boolean;

/** Each guess costs a hash of the whole object and a check of the signature. */
const MAX_GUESSES = 600;
const MAX_GUESSED_LENGTH = 16 * 2 ** 20;
/** How far from a message's two ends its line ends are first taken to change. */
const EDGE_LINES = 6;
/** A message with no more line ends than this is tried with every mix of them. */
const FEW_LINES = 8;
const MAX_PROMPT_LINES = 4;
const MAX_PROMPT_LENGTH = 100;
const CLOSING_FENCE = /(?:`{3,8}|~{3,8})[ \t]{0,8}$/gm;
/** A line that ends as prompts do, or has the mark of one: Unix, Windows and the common themes. */
const PROMPT =
  /[$%#][ \t]*$|> $|^>$|[\w.-]@[\w.-]+[: ].{0,200}[$%#>] |\b[A-Z]:\\.{0,200}>|^PS .*>|^\S{0,80}\$ |^% |[\u276f\u279c\u03bb\u00bb\u23ce\ue0b0]/;

/**
 * What the message of a commit or tag may have been before it was copied, likeliest first. Only the
 * one that the signature verifies over says anything.
 */
export function gitMessagesOf(pasted: string, isFenced: boolean): GitMessage[] {
  const limit = Math.max(4, Math.min(MAX_GUESSES, MAX_GUESSED_LENGTH / pasted.length));
  const found = new Map<string, GitMessage>();
  let triesLeft = limit * 8;
  for (const [message, cut] of guessesAt(pasted, isFenced)) {
    if (!found.has(message)) {
      found.set(message, { message, given: pasted.slice(0, cut), leftOut: pasted.slice(cut) });
    }
    if (found.size >= limit || --triesLeft <= 0) break;
  }
  return [...found.values()];
}

/** Each with the place at which it takes the message to end. */
function* guessesAt(pasted: string, isFenced: boolean): Generator<[string, number]> {
  const fences = isFenced ? [...pasted.matchAll(CLOSING_FENCE)].map(({ index }) => index) : [];
  const ends = [pasted.length, ...fences.slice(-3).reverse()];
  const prompts = ends.map((end) => promptStartsIn(pasted.slice(0, end)));
  const cuts = [...ends, ...prompts.flatMap(({ atLine }) => atLine)];
  // A paste loses or gains newlines at its end, and spaces after them.
  const endingsAt = (cut: number): string[] =>
    [...new Set(['\n', '\n \t'].map((blanks) => withoutEnd(pasted.slice(0, cut), blanks)))].flatMap(
      (bare) => [`${bare}\n`, bare],
    );

  for (const cut of cuts) {
    for (const message of [pasted.slice(0, cut), ...endingsAt(cut)]) yield [message, cut];
  }
  // GitHub ends a message with no newline, so the prompt lands on its last line.
  for (const cut of prompts.flatMap(({ inLine }) => inLine)) {
    const kept = pasted.slice(0, cut);
    for (const message of [kept, withCrlf(kept, run(2, 0))]) yield [message, cut];
  }
  for (const lineEnds of likelyLineEnds(pasted.split('\n').length)) {
    for (const cut of cuts) {
      for (const message of endingsAt(cut)) yield [withCrlf(message, lineEnds), cut];
    }
  }
}

/**
 * A text field turns CRLF into LF. What someone typed into a web form has CRLF, and the subject and
 * trailers that the site put round it have LF, so the likeliest is one run of lines.
 */
function* likelyLineEnds(lines: number): Generator<LineEnds> {
  for (let fromEnd = 0; fromEnd <= EDGE_LINES; fromEnd++) {
    for (const from of [2, 0, 1, 4, 3]) yield run(from, fromEnd);
  }
  for (let from = 0; from < lines; from++) {
    for (let fromEnd = 0; from + fromEnd < lines; fromEnd++) yield run(from, fromEnd);
  }
  for (let mix = 0; lines <= FEW_LINES + 1 && mix < 2 ** lines; mix++) {
    yield (at) => ((mix >> at) & 1) === 1;
  }
}

const run =
  (from: number, fromEnd: number): LineEnds =>
  (at, count) =>
    at >= from && at < count - fromEnd;

function withCrlf(message: string, isCrlf: LineEnds): string {
  const lines = message.split(/\r?\n/);
  const count = lines.length - 1;
  return lines.map((line, at) => (at < count && isCrlf(at, count) ? `${line}\r` : line)).join('\n');
}

/** Where a shell's prompt may start, if the text ends in one. A prompt may take several lines. */
function promptStartsIn(text: string): { atLine: number[]; inLine: number[] } {
  const lines = withoutEnd(text, '\n').split('\n');
  const last = lines.slice(-MAX_PROMPT_LINES);
  const first = last.findIndex((line) => PROMPT.test(line.slice(-400)));
  if (first < 0) return { atLine: [], inLine: [] };
  const startOf = (at: number): number =>
    lines.slice(0, lines.length - last.length + at).reduce((sum, line) => sum + line.length + 1, 0);
  const { length } = last[first] ?? '';
  const end = startOf(first) + length;
  const inLine = Array.from(
    { length: Math.min(length, MAX_PROMPT_LENGTH) },
    (_, back) => end - 1 - back,
  );
  return { atLine: last.map((_, at) => startOf(at)).reverse(), inLine };
}
