/** The email in a user ID, with or without its angle brackets. */
export function emailOf(text: string): string | undefined {
  const isEmail = (word: string): boolean => /^[^@]+@[^@]+$/.test(word);
  const bracketed = /<([^<>\s]{1,320})>/.exec(text)?.[1] ?? '';
  return isEmail(bracketed) ? bracketed : text.split(/[\s<>(),]/).find(isEmail);
}
