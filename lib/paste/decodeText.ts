import type { Input } from './input';
import { replaceEach } from './replaceEach';

/** A first line that starts with a byte-order mark read as something narrower, or has NULs between its letters. */
const WIDE_TEXT = /\n\s*\n(?:ÿþ|þÿ|\ufffd{2}|\0?(?:[^\0\n]\0){4})/;

/** The text of a file: UTF-8 or UTF-16, with or without a BOM, or else Windows' code page. */
export function decodeText(input: Input): string {
  const text = typeof input === 'string' ? input : decodeBytes(input);
  // NULs are left when UTF-16 or UTF-32 was read as something narrower.
  return replaceEach(text, [['\0', '']]).replace(/^[\ufeff\ufffd]{1,2}/, '');
}

/** Gives nothing for bytes that are not UTF-8. */
export function utf8TextOf(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** The same with its NULs, and any byte-order mark that the decoder keeps. */
export function decodeBytes(bytes: Uint8Array): string {
  const wide = wideEncodingOf(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  const text = new TextDecoder().decode(bytes);
  const broken = text.includes('\ufffd');
  // One Latin-1 name in a comment does not make the rest of a UTF-8 file Latin-1.
  if (!broken || /[\u00a0\u2010-\u2015]/.test(text)) return text;
  // Some versions of Node decode this code page as Latin-1, which has no dashes.
  return replaceEach(new TextDecoder('windows-1252').decode(bytes), [
    ['\x96', '\u2014'],
    ['\x97', '\u2014'],
  ]);
}

export function wideEncodingOf(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 4096);
  const zeros = (parity: number): number =>
    sample.reduce((sum, byte, index) => sum + Number(byte === 0 && index % 2 === parity), 0);
  // gpg writes its own lines narrow, even round a text that is wide.
  if (!sample.includes(0) || new TextDecoder().decode(sample).includes('BEGIN PGP'))
    return undefined;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 8) return undefined;
  return odd >= even ? 'utf-16le' : 'utf-16be';
}

/** Whether armor in plain letters stands round a text in UTF-16, or round what a copy left of one. */
export function holdsWideText(input: Input): boolean {
  const text = typeof input === 'string' ? input : decodeBytes(input);
  const start = text.indexOf('BEGIN PGP SIGNED');
  return start >= 0 && WIDE_TEXT.test(text.slice(start, start + 512));
}
