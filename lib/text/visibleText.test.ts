import { expect, test } from 'vitest';
import { visibleText } from './visibleText';

test.each([
  ['\x1b[2Jname', '<U+001B>[2Jname'],
  ['a\nb\u009b', 'a<U+000A>b<U+009B>'],
  ['\u202Egro.elpmaxe', '<U+202E>gro.elpmaxe'],
  ['Zoë می\u200cخواهم', 'Zoë می\u200cخواهم'],
])('shows %j as %j', (text, shown) => {
  expect(visibleText(text)).toBe(shown);
});
