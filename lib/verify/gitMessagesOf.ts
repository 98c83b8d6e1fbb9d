/** A guess at a message, and what it leaves out of the end of the paste. */
export type GitMessage = { message: string; leftOut: string };

/** Each guess costs a hash of the whole object and a check of the signature. */
const MAX_GUESSES = 400;
const MAX_GUESSED_LENGTH = 16 * 2 ** 20;
/** How far from a message's two ends its line ends are taken to change. */
const EDGE_LINES = 6;
const MAX_PROMPT_LINES = 4;
const MAX_PROMPT_LENGTH = 100;
const CLOSING_FENCE = /(?:`{3,}|~{3,})[ \t]*$/gm;
/** A line that ends as prompts do, or has the mark of one: Unix, Windows and the common themes. */
const PROMPT =
  /[$%#][ \t]*$|> $|^>$|[\w.-]@[\w.-]+[: ].{0,200}[$%#>] |\b[A-Z]:\\.{0,200}>|^[$%] |[\u276f\u279c\u03bb\u00bb\u23ce\ue0b0]/;

/**
 * What the message of a commit or tag may have been before it was copied, likeliest first. Only the
 * one that the signature verifies over says anything.
 */
export function gitMessagesOf(pasted: string, isFenced: boolean): GitMessage[] {
  const limit = Math.max(4, Math.min(MAX_GUESSES, MAX_GUESSED_LENGTH / pasted.length));
  const found = new Map<string, GitMessage>();
  for (const guess of guessesAt(pasted, isFenced)) {
    if (!found.has(guess.message)) found.set(guess.message, guess);
    if (found.size >= limit) break;
  }
  return [...found.values()];
}

function* guessesAt(pasted: string, isFenced: boolean): Generator<GitMessage> {
  const fences = isFenced ? [...pasted.matchAll(CLOSING_FENCE)].map(({ index }) => index) : [];
  const ends = [pasted.length, ...fences.slice(-3).reverse()];
  const prompts = ends.map((end) => promptStartsIn(pasted.slice(0, end)));
  const cuts = [...ends, ...prompts.flatMap(({ atLine }) => atLine)];

  for (const cut of cuts) {
    const [kept, leftOut] = [pasted.slice(0, cut), pasted.slice(cut)];
    // A paste loses or gains newlines at its end.
    const bare = withoutLastNewlines(kept);
    for (const message of [kept, `${bare}\n`, bare]) yield { message, leftOut };
  }
  // GitHub ends a message with no newline, so the prompt lands on its last line.
  for (const cut of prompts.flatMap(({ inLine }) => inLine)) {
    const [kept, leftOut] = [pasted.slice(0, cut), pasted.slice(cut)];
    for (const message of [kept, withCrlf(kept, 2)]) yield { message, leftOut };
  }
  for (const [from, fromEnd] of crlfRuns()) {
    for (const cut of cuts) {
      const [bare, leftOut] = [withoutLastNewlines(pasted.slice(0, cut)), pasted.slice(cut)];
      for (const each of [bare, `${bare}\n`])
        yield { message: withCrlf(each, from, fromEnd), leftOut };
    }
  }
}

/**
 * A text field turns CRLF into LF. What someone typed into a web form has CRLF, and the subject and
 * trailers that the site put round it have LF: this gives how many such lines there are at each end.
 */
function crlfRuns(): [number, number][] {
  const counts = Array.from({ length: EDGE_LINES + 1 }, (_, count) => count);
  return counts.flatMap((fromEnd) =>
    [2, 0, 1, 4, 3].map((from): [number, number] => [from, fromEnd]),
  );
}

function withCrlf(message: string, from: number, fromEnd = 0): string {
  const lines = message.split(/\r?\n/);
  const to = lines.length - 1 - fromEnd;
  return lines.map((line, at) => (at >= from && at < to ? `${line}\r` : line)).join('\n');
}

/** Where a shell's prompt may start, if the text ends in one. A prompt may take several lines. */
function promptStartsIn(text: string): { atLine: number[]; inLine: number[] } {
  const lines = withoutLastNewlines(text).split('\n');
  const last = lines.slice(-MAX_PROMPT_LINES);
  const first = last.findIndex((line) => PROMPT.test(line.slice(-400)));
  if (first < 0) return { atLine: [], inLine: [] };
  const startOf = (at: number): number =>
    lines.slice(0, lines.length - last.length + at).reduce((sum, line) => sum + line.length + 1, 0);
  const { length } = last[first] ?? '';
  const inLine = Array.from(
    { length: Math.min(length, MAX_PROMPT_LENGTH) },
    (_, back) => startOf(first) + length - 1 - back,
  );
  return { atLine: last.map((_, at) => startOf(at)).reverse(), inLine };
}

function withoutLastNewlines(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\n') end--;
  return text.slice(0, end);
}
