import { fromBase64, readNumber } from './bytes';
import { decodeText } from './decodeText';
import type { Input } from './input';
import { firstTagOf, packetAt, packetsOf, TAG } from './packets';
import { plainText, unescapeText } from './plainText';

const MARKERS = [
  /(?:BEGIN|END)[\sA-Z0-9>]{0,48}(?:PRIVATE|SECRET)[\s>]{0,24}KEY/,
  /PuTTY-User-Key-File-\d|AGE-SECRET-KEY-1/,
  // gpg-agent's own key files.
  /\((?:\d\d:)?(?:protected-)?private-key\s{0,8}\(/,
  // How OpenSSH, PKCS #1, PKCS #8 and SEC 1 keys start, for when their first line is lost.
  /b3BlbnNzaC1rZXktdjE|MII[\w+/]{3}IBA(?:AKC|DANBgkqhkiG)|MC4CAQAwBQYDK2V|MIGHAgEAMBMG|MHcCAQEEI/,
];

const SECRET_TAGS: number[] = [TAG.secretKey, TAG.secretSubkey];
const SECRET_FIRST_BYTES = [0x94, 0x95, 0x96, 0x9c, 0x9d, 0x9e, 0xc5, 0xc7];
/** Bytes in the public part of X25519, X448, Ed25519 and Ed448 keys, by algorithm. */
const NATIVE_SIZES: Record<number, number> = { 25: 32, 26: 56, 27: 32, 28: 57 };

/** Goes by content as well as by labels, so that a damaged or relabelled key is found too. */
export function holdsPrivateKey(input: Input): boolean {
  if (typeof input !== 'string') {
    if (holdsSecretPacket(input)) return true;
    if (firstTagOf(input) !== undefined) return hasMarker(new TextDecoder().decode(input));
  }
  const text = plainText(unescapeText(decodeText(input)));
  if (hasMarker(text)) return true;
  // A key may start at any digit, so each of the four ways to group them is read.
  const digits = text.replace(/[^A-Za-z0-9+/]+/g, '');
  return [0, 1, 2, 3].some((skip) => holdsSecretShape(fromBase64(digits.slice(skip))));
}

const hasMarker = (text: string): boolean => MARKERS.some((marker) => marker.test(text));

function holdsSecretPacket(bytes: Uint8Array): boolean {
  const firstTag = firstTagOf(bytes);
  if (firstTag !== undefined) {
    if (SECRET_TAGS.includes(firstTag)) return true;
    for (const { tag, body } of packetsOf(bytes)) {
      if (SECRET_TAGS.includes(tag) && [4, 5, 6].includes(body[0] ?? 0)) return true;
    }
  }
  return holdsSecretShape(bytes);
}

function holdsSecretShape(bytes: Uint8Array): boolean {
  return SECRET_FIRST_BYTES.some((first) => {
    for (let at = bytes.indexOf(first); at >= 0; at = bytes.indexOf(first, at + 1)) {
      if (isSecretKeyAt(bytes, at)) return true;
    }
    return false;
  });
}

/** Checks enough of RFC 9580, 5.5 that chance passes about once in a hundred gigabytes. */
function isSecretKeyAt(bytes: Uint8Array, at: number): boolean {
  const packet = packetAt(bytes, at);
  const version = packet?.body[0] ?? 0;
  if (!packet || version < 4 || version > 6) return false;
  const { body } = packet;
  const length = packet.end - at;
  if (version > 4) {
    const publicSize = readNumber(body, 6, 4);
    return publicSize >= 32 && publicSize < length && length < 8192;
  }
  const [algorithm = 0, first = 0, second = 0, third = 0] = body.subarray(5, 9);
  if ([18, 19, 22].includes(algorithm)) {
    const isCurve = second === 0x2b ? [6, 0x24, 0x65, 0x81].includes(third) : second === 0x2a;
    return isCurve && first >= 3 && first <= 10 && length < 512;
  }
  if ([1, 2, 3, 16, 17].includes(algorithm)) {
    const bits = first * 256 + second;
    const isRound = bits % 256 === 0 ? third >= 0x80 : bits % 256 === 255 && third >> 6 === 1;
    return isRound && bits >= 767 && bits <= 16_384 && length > bits / 8 && length < bits * 0.7;
  }
  const size = NATIVE_SIZES[algorithm];
  if (size === undefined) return false;
  const [protection = 1, cipher = 0] = body.subarray(6 + size, 8 + size);
  if (protection === 0) return body.length === 9 + 2 * size;
  return protection >= 253 && cipher >= 7 && cipher <= 9 && length < 256;
}
