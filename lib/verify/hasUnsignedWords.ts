import { armor, type ArmorLabel } from '@/lib/packets/armor';
import { HASH } from '@/lib/paste/signedTextsOf';

/**
 * All that copying may add or change: white space, a mail's quote marks, a code fence, and dashes
 * as editors rewrite them. Letters have too many look-alikes for any list of what is not layout.
 */
const LAYOUT = '[\\s\\u0085\\u00ad\\u200b>`\\-\\u2010-\\u2015\\u2212\\ufe58\\uff0d]';
const ANY_LAYOUT = new RegExp(`${LAYOUT}+`, 'g');
const HASH_HEADERS = new RegExp(
  `(SIGNED MESSAGE)(?:${LAYOUT}{1,80}Hash:(?:[\\s,]{1,4}${HASH}){1,8}){1,8}`,
  'g',
);
/** Mail programs add these, and below the text nobody takes them for a part of it. */
const SIGNATURE_HEADERS =
  /(BEGIN PGP (?:SIGNATURE|MESSAGE)-----[ \t\r]*\n)(?:[> \t]{0,80}(?:Version|Comment|Charset): .{0,200}\r*\n){1,8}/g;

const wordsOf = (text: string): string =>
  text.replace(HASH_HEADERS, '$1').replace(SIGNATURE_HEADERS, '$1').replace(ANY_LAYOUT, '');

export const hasWords = (text: string): boolean => text.replace(ANY_LAYOUT, '') !== '';

/**
 * Whether `pasted` has anything but layout besides `read` and the packets' armor. Reading passes
 * over much, to undo what copying does, and words could hide in any of it.
 */
export function hasUnsignedWords(
  pasted: string,
  read: string,
  packets: Uint8Array,
  label: ArmorLabel = 'SIGNATURE',
): boolean {
  const words = wordsOf(pasted);
  // With a checksum, and without.
  return [4, 6].every((version) => words !== wordsOf(`${read}\n${armor(label, packets, version)}`));
}
