import { utf8 } from './signedPaste';

/** The bytes that a text may have been signed as: UTF-8, or else Latin-1 as Windows extends it. */
export function encodingsOf(text: string): Uint8Array[] {
  const asUtf8 = utf8(text);
  if (asUtf8.length === text.length) return [asUtf8];
  const page = new TextDecoder('windows-1252').decode(new Uint8Array(256).map((_, byte) => byte));
  const narrowed = text.replace(/[^\0-\xff]/g, (each) => String.fromCharCode(page.indexOf(each)));
  if (narrowed.includes('\uffff')) return [asUtf8];
  const bytes = new Uint8Array(narrowed.length).map((_, at) => narrowed.charCodeAt(at));
  // Bytes that read as UTF-8 were meant so, and this text is a garbled copy of them.
  return new TextDecoder().decode(bytes).includes('\ufffd') ? [asUtf8, bytes] : [asUtf8];
}
