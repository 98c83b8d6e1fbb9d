import { armor } from '@/lib/packets/armor';

const HASH_HEADERS =
  /(SIGNED MESSAGE)(?:[^\p{L}\p{N}]{1,80}Hash:(?:[ ,]{1,4}(?:SHA|SHA3-|MD|RIPEMD)\d{1,3}){1,8}){1,8}/gu;
/** Mail programs add these, and below the text nobody takes them for a part of it. */
const SIGNATURE_HEADERS =
  /(BEGIN PGP SIGNATURE-----[ \t\r]*\n)(?:[> \t]{0,80}(?:Version|Comment|Charset): .{0,200}\r*\n){1,8}/g;

const wordsOf = (text: string): string =>
  text
    .replace(HASH_HEADERS, '$1')
    .replace(SIGNATURE_HEADERS, '$1')
    .replace(/[^\p{L}\p{N}]+/gu, '');

/**
 * Whether `pasted` has any letter or digit besides those of `read` and of the signatures' armor.
 * Reading passes over much, to undo what copying does, and words could hide in any of it.
 */
export function hasUnsignedWords(pasted: string, read: string, signatures: Uint8Array): boolean {
  const words = wordsOf(pasted);
  // With a checksum, and without.
  return [4, 6].every(
    (version) => words !== wordsOf(`${read}\n${armor('SIGNATURE', signatures, version)}`),
  );
}
