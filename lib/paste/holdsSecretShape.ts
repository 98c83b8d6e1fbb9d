import { readNumber } from '@/lib/packets/bytes';
import { bodyStartAt, packetAt } from '@/lib/packets/framing';

const OPENS_SECRET = Uint8Array.from({ length: 256 }, (_, byte) =>
  Number([0x94, 0x95, 0x96, 0x9c, 0x9d, 0x9e, 0xc5, 0xc7].includes(byte)),
);
const CURVES = [18, 19, 22];
/** RSA, ElGamal and DSA. */
const BIG_NUMBERS = [1, 2, 3, 16, 17];
const POST_QUANTUM = [8, 29, 30, 31, 32, 33, 34, 35, 36, 105, 106, 107];
/** Bytes in the public part of X25519, X448, Ed25519 and Ed448 keys, by algorithm. */
const NATIVE_SIZES: Record<number, number> = { 25: 32, 26: 56, 27: 32, 28: 57 };

/** Whether a secret key packet starts anywhere in these bytes, whole or not. */
export function holdsSecretShape(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at++) {
    if (OPENS_SECRET[bytes[at] ?? 0] && mayBeKeyAt(bytes, at) && isSecretKeyAt(bytes, at)) {
      return true;
    }
  }
  return false;
}

/** A first look, cheap enough for every byte: the version, then an algorithm or a small length. */
function mayBeKeyAt(bytes: Uint8Array, at: number): boolean {
  const body = bodyStartAt(bytes, at);
  const version = bytes[body];
  if (version === 4) return (bytes[body + 5] ?? 0) <= 28;
  return (version === 5 || version === 6) && bytes[body + 6] === 0 && bytes[body + 7] === 0;
}

/** Checks enough of RFC 9580, 5.5 that neither chance nor a public key's many zeros pass. */
function isSecretKeyAt(bytes: Uint8Array, at: number): boolean {
  const packet = packetAt(bytes, at);
  if (!packet) return false;
  const length = packet.end - at;
  return packet.body[0] === 4 ? isVersion4(packet.body, length) : isLater(packet.body, length);
}

function isVersion4(body: Uint8Array, length: number): boolean {
  const algorithm = body[5] ?? 0;
  if (CURVES.includes(algorithm)) return namesCurve(body, 6) && length < 512;
  if (BIG_NUMBERS.includes(algorithm)) {
    const [bits, top] = [readNumber(body, 6, 2), body[8] ?? 0];
    const isRound = bits % 256 === 0 ? top >= 0x80 : bits % 256 === 255 && top >> 6 === 1;
    return isRound && bits >= 767 && bits <= 16_384 && length > bits / 8 && length < bits * 0.7;
  }
  const size = NATIVE_SIZES[algorithm];
  if (size === undefined) return false;
  const [protection = 1, cipher = 0] = body.subarray(6 + size, 8 + size);
  if (protection === 0) return body.length === 9 + 2 * size;
  return protection >= 253 && cipher >= 7 && cipher <= 9 && length < 256;
}

/** Versions 5 and 6 state the size of the public part, which must suit the algorithm. */
function isLater(body: Uint8Array, length: number): boolean {
  const [algorithm, size] = [body[5] ?? 0, readNumber(body, 6, 4)];
  if (size < 32 || size >= length || length >= 8192) return false;
  if (CURVES.includes(algorithm)) return namesCurve(body, 10);
  if (BIG_NUMBERS.includes(algorithm)) {
    const bits = readNumber(body, 10, 2);
    return bits >= 767 && size > bits / 8 && size < bits / 2;
  }
  if (POST_QUANTUM.includes(algorithm))
    return size > 1184 || (size <= 64 && size % 32 === 0 && length < 512);
  return size === NATIVE_SIZES[algorithm] && length < 512;
}

/** An object identifier, after its length. */
function namesCurve(body: Uint8Array, at: number): boolean {
  const [length, first, second] = [body[at] ?? 0, body[at + 1], body[at + 2] ?? 0];
  const isCurve = first === 0x2b ? [6, 0x24, 0x65, 0x81].includes(second) : first === 0x2a;
  return isCurve && length >= 3 && length <= 10;
}
