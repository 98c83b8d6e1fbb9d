import { utf8ToBytes } from '@noble/hashes/utils';
import type { Advice } from '@/lib/text/advice';

/** What a signature may cover: the bytes, and the same as text to show. */
export type Content = { bytes: Uint8Array; text: string };

export type SignedContent = {
  kind: 'message' | 'commit' | 'tag';
  signatures: Uint8Array;
  /**
   * As pasted, and then as it may have been before copying. These are guesses: only the one that a
   * signature covers is ever shown.
   */
  contents: Content[];
  /** The paste has words besides these, which no signature covers. */
  hasUnsignedText: boolean;
};

export type Detached = { kind: 'detached'; signatures: Uint8Array };
export type Unusable = { kind: 'unusable'; advice: Advice };

export type SignedPaste = SignedContent | Detached | { kind: 'attestation' } | Unusable;

export const unusable = (cause: string, cure: string): Unusable => ({
  kind: 'unusable',
  advice: { cause, cure },
});

export const CUT_SHORT = unusable(
  'The signature is missing or cut short.',
  'Copy all of it, down to the line that says END PGP SIGNATURE.',
);

/** The bytes that a text may have been signed as: UTF-8, or else Latin-1 as Windows extends it. */
export function encodingsOf(text: string): Uint8Array[] {
  const asUtf8 = utf8ToBytes(text);
  if (asUtf8.length === text.length) return [asUtf8];
  const page = new TextDecoder('windows-1252').decode(new Uint8Array(256).map((_, byte) => byte));
  const narrowed = text.replace(/[^\0-\xff]/g, (each) => String.fromCharCode(page.indexOf(each)));
  if (narrowed.includes('\uffff')) return [asUtf8];
  const bytes = new Uint8Array(narrowed.length).map((_, at) => narrowed.charCodeAt(at));
  // Bytes that read as UTF-8 were meant so, and this text is a garbled copy of them.
  return new TextDecoder().decode(bytes).includes('\ufffd') ? [asUtf8, bytes] : [asUtf8];
}
