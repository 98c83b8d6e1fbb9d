import { bytesToHex, concatBytes } from '@noble/hashes/utils';

const MAX_ARGUMENTS = 10_000;

/** `concatBytes` for a list of any length: a keyring has more parts than a call takes arguments. */
export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length <= MAX_ARGUMENTS) return concatBytes(...chunks);
  const half = chunks.length >> 1;
  return concatBytes(joinBytes(chunks.slice(0, half)), joinBytes(chunks.slice(half)));
}

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/** A big-endian number. Bytes past the end count as zero. */
export function readNumber(bytes: Uint8Array, offset: number, size: number): number {
  let value = 0;
  for (let index = offset; index < offset + size; index++)
    value = value * 256 + (bytes[index] ?? 0);
  return value;
}

export function writeNumber(value: number, size: number): Uint8Array {
  return Uint8Array.from({ length: size }, (_, index) => value >>> (8 * (size - 1 - index)));
}

export function hexOf(bytes: Uint8Array): string {
  return bytesToHex(bytes).toUpperCase();
}
