const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const VALUES = Int8Array.from({ length: 128 }, (_, code) =>
  ALPHABET.indexOf(String.fromCharCode(code)),
);

/** The value of each base64 digit in a text. All else is passed over, which `atob` cannot do. */
export function base64DigitsOf(text: string): Uint8Array {
  const digits = new Uint8Array(text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const value = code < 128 ? (VALUES[code] ?? -1) : -1;
    if (value >= 0) digits[length++] = value;
  }
  return digits.subarray(0, length);
}

/** Last bits that make no byte are dropped. */
export function bytesOfDigits(digits: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(Math.floor((digits.length * 3) / 4));
  for (let from = 0, to = 0; to < bytes.length; from += 4, to += 3) {
    const second = digits[from + 1] ?? 0;
    const third = digits[from + 2] ?? 0;
    bytes[to] = ((digits[from] ?? 0) << 2) | (second >> 4);
    bytes[to + 1] = (second << 4) | (third >> 2);
    bytes[to + 2] = (third << 6) | (digits[from + 3] ?? 0);
  }
  return bytes;
}

export function base64Of(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 8192));
  }
  return btoa(binary);
}

/** What one line of armor, of 64 digits, stands for. */
export const LINE_BYTES = 48;

/** Whole lines alone, in ASCII, each with its line feed. */
export function base64LinesOf(bytes: Uint8Array): Uint8Array {
  const text = new Uint8Array((bytes.length / LINE_BYTES) * 65);
  for (let from = 0, to = 0; from < bytes.length;) {
    const bits = ((bytes[from++] ?? 0) << 16) | ((bytes[from++] ?? 0) << 8) | (bytes[from++] ?? 0);
    for (let shift = 18; shift >= 0; shift -= 6)
      text[to++] = ALPHABET.charCodeAt((bits >> shift) & 63);
    if (from % LINE_BYTES === 0) text[to++] = 0x0a;
  }
  return text;
}
