// The framing of OpenPGP packets (RFC 9580, 4.2), so that a page can tell what a paste holds
// without loading OpenPGP.js, and a keyring can be read past a broken key.
import { joinBytes, readNumber, writeNumber } from './bytes';

export const TAG = {
  sessionKey: 1,
  signature: 2,
  passwordSessionKey: 3,
  onePassSignature: 4,
  secretKey: 5,
  publicKey: 6,
  secretSubkey: 7,
  compressed: 8,
  marker: 10,
  literal: 11,
  trust: 12,
  userId: 13,
  publicSubkey: 14,
  userAttribute: 17,
  padding: 21,
} as const;

/** `start` to `end` is the whole packet. `end` lies past the bytes when they are cut short. */
export type Packet = { tag: number; start: number; end: number; body: Uint8Array; streamed?: true };

/** Where the body of the packet at `start` begins. It builds nothing, so a scan can ask at each byte. */
export function bodyStartAt(bytes: Uint8Array, start: number): number {
  const first = bytes[start] ?? 0;
  if (first < 0xc0) return start + 1 + ((1 << (first & 3)) & 7);
  const second = bytes[start + 1] ?? 0;
  return start + (second === 255 ? 6 : second >= 192 && second < 224 ? 3 : 2);
}

/** A streamed packet, which only messages hold, is taken to run to the end. */
export function packetAt(bytes: Uint8Array, start: number): Packet | undefined {
  const first = bytes[start] ?? 0;
  const second = bytes[start + 1];
  if (first < 0x80 || second === undefined) return undefined;
  const isLegacy = first < 0xc0;
  const tag = isLegacy ? (first >> 2) & 0x0f : first & 0x3f;
  const from = bodyStartAt(bytes, start);
  if (isLegacy ? (first & 3) === 3 : second >= 224 && second < 255) {
    return { tag, start, end: bytes.length, body: bytes.subarray(from), streamed: true };
  }
  const lengthAt = start + (!isLegacy && second === 255 ? 2 : 1);
  const bias = !isLegacy && from - lengthAt === 2 ? 0xc000 - 192 : 0;
  const end = from + readNumber(bytes, lengthAt, from - lengthAt) - bias;
  return { tag, start, end, body: bytes.subarray(from, end) };
}

/** The packets up to the first that is not whole. */
export function* packetsOf(bytes: Uint8Array): Generator<Packet> {
  let packet = packetAt(bytes, 0);
  while (packet && packet.end <= bytes.length) {
    yield packet;
    packet = packetAt(bytes, packet.end);
  }
}

export function isWholePackets(bytes: Uint8Array): boolean {
  let end = 0;
  for (const packet of packetsOf(bytes)) end = packet.end;
  return end > 0 && end === bytes.length;
}

/** The tag of the first packet, if the bytes start as OpenPGP data does and no text would. */
export function firstTagOf(bytes: Uint8Array): number | undefined {
  const packet = packetAt(bytes, 0);
  const version = packet?.body[0];
  if (!packet || version === undefined) return undefined;
  if (packet.tag === TAG.marker) return version === 0x50 ? packet.tag : undefined;
  if (packet.tag === TAG.compressed) return version >= 1 && version <= 3 ? packet.tag : undefined;
  const versioned = packet.tag >= TAG.sessionKey && packet.tag <= TAG.secretSubkey;
  return versioned && version >= 2 && version <= 6 ? packet.tag : undefined;
}

/** Frames a packet of a key or signature: version 4 as gpg does, version 6 as RFC 9580 asks. */
export function writePacket(tag: number, body: Uint8Array, version: number): Uint8Array {
  const { length } = body;
  const framed = (first: number, size: Uint8Array): Uint8Array =>
    joinBytes([Uint8Array.of(first), size, body]);
  if (version < 6) {
    const type = length < 2 ** 8 ? 0 : length < 2 ** 16 ? 1 : 2;
    return framed(0x80 | (tag << 2) | type, writeNumber(length, 2 ** type));
  }
  return framed(0xc0 | tag, writeLength(length));
}

/** The length of a packet in the current format, or of a subpacket. */
export function writeLength(length: number): Uint8Array {
  if (length < 192) return Uint8Array.of(length);
  if (length < 8384) return writeNumber(length - 192 + 0xc000, 2);
  return Uint8Array.of(255, ...writeNumber(length, 4));
}

/** The version of a key or signature that is real, and that Signet does not read. */
export function otherVersionOf([version]: Uint8Array): number | undefined {
  return version === 2 || version === 3 || version === 5 ? version : undefined;
}
