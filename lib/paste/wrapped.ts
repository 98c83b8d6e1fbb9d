// A terminal wraps in the middle of a word, and a mail program puts quote marks after the break. So
// no space in a listing can be relied on, nor the lack of one.

/** What wrapping can leave between any two characters. */
export const GAP = '[\\s>]*';

/** A pattern for any of these words, wherever it was wrapped. A `9` stands for any digit. */
export function wrapped(...words: string[]): string {
  const patternOf = (word: string): string =>
    [...word].map((character) => (character === '9' ? '\\d' : character)).join(GAP);
  return `(?:${words.map(patternOf).join('|')})`;
}

/** The text without anything that wrapping could have changed. */
export function squeeze(text: string): string {
  return text.replace(/[\s>]+/g, '');
}
