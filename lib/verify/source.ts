import { utf8ToBytes } from '@noble/hashes/utils';
import { decodeText, holdsWideText, utf8TextOf, wideEncodingOf } from '@/lib/paste/decodeText';
import type { Input } from '@/lib/paste/input';
import type { ReadProblem } from './signedPaste';

/**
 * Text to take apart, and how it turns back into bytes. A file's text gives its very bytes again,
 * whatever encoding they are in. A paste has lost its bytes, so they are guessed.
 */
export type Source = { text: string; form: 'pasted' | 'utf-8' | 'one-byte' };

/** `isOther` when a file does not hold these bytes, but the same text in another encoding. */
export type Encoded = { bytes: Uint8Array; isOther: boolean };

/** Latin-1 as Windows extends it. It has a character of its own for every byte. */
const ONE_BYTE = new TextDecoder('windows-1252');
const PAGE = ONE_BYTE.decode(new Uint8Array(256).map((_, byte) => byte));
const UTF8_MARK = [0xef, 0xbb, 0xbf];

export function sourceOf(input: Input): Source {
  if (typeof input === 'string') return { text: input.replace(/^\ufeff/, ''), form: 'pasted' };
  // Nothing signed is made in UTF-16: a shell or an editor has written it anew.
  if (wideEncodingOf(input)) return { text: decodeText(input), form: 'pasted' };
  const isMarked = UTF8_MARK.every((byte, at) => input[at] === byte);
  return exactSourceOf(input.subarray(isMarked ? UTF8_MARK.length : 0));
}

export function exactSourceOf(bytes: Uint8Array): Source {
  const text = utf8TextOf(bytes);
  return text === undefined
    ? { text: ONE_BYTE.decode(bytes), form: 'one-byte' }
    : { text, form: 'utf-8' };
}

/** The bytes that a piece of a source may have been signed as, likeliest first. */
export function encodingsOf(text: string, form: Source['form']): Encoded[] {
  const wide = utf8ToBytes(text);
  const asUtf8 = { bytes: wide, isOther: false };
  const narrow = wide.length === text.length ? undefined : oneByteEach(text);
  if (!narrow) return [asUtf8];
  if (form === 'one-byte') {
    return [
      { bytes: narrow, isOther: false },
      { bytes: wide, isOther: true },
    ];
  }
  // Bytes that read as UTF-8 were meant so, and this text is a garbled copy of them.
  if (utf8TextOf(narrow) !== undefined) return [asUtf8];
  return [asUtf8, { bytes: narrow, isOther: form === 'utf-8' }];
}

/** A paste whose bytes no guess gives back: letters were replaced, or are said to be in `charset`. */
export function lostBytesIn({ text, form }: Source, charset = 'utf-8'): ReadProblem | undefined {
  if (form !== 'pasted') return undefined;
  const isGuessed = ['utf-8', ONE_BYTE.encoding].includes(decoderFor(charset).encoding);
  const isLost =
    /\ufffd/.test(text) || holdsWideText(text) || (!isGuessed && /\P{ASCII}/u.test(text));
  return isLost ? { is: 'bytes-lost' } : undefined;
}

/** Signed bytes as text to show: UTF-8 if they are, or else in `charset` if that is known. */
export function shownTextOf(bytes: Uint8Array, charset = ''): string {
  return utf8TextOf(bytes) ?? decoderFor(charset).decode(bytes);
}

function decoderFor(charset: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(charset);
  } catch {
    return ONE_BYTE;
  }
}

function oneByteEach(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const byte = code < 256 ? code : PAGE.indexOf(text.charAt(at));
    if (byte < 0) return undefined;
    bytes[at] = byte;
  }
  return bytes;
}
