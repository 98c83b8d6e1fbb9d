import { packetAt, TAG, type Packet } from '@/lib/paste/packets';

/** The bytes of one key, from its primary key packet on. `whole` is false where they break off. */
export type KeyringEntry = { bytes: Uint8Array; whole: boolean };

const KEY_STARTS: number[] = [TAG.publicKey, TAG.secretKey];
const KEY_PARTS: number[] = [
  TAG.signature,
  TAG.secretSubkey,
  TAG.marker,
  TAG.trust,
  TAG.userId,
  TAG.publicSubkey,
  TAG.userAttribute,
  TAG.padding,
];
/** From here on, tags are not critical, and readers pass over them (RFC 9580, 4.3). */
const FIRST_OPTIONAL_TAG = 40;
const ALGORITHMS = [1, 2, 3, 17, 19, 22, 27, 28];

/** Parts a keyring into keys, and finds the next one after any that is broken. */
export function* splitKeyring(bytes: Uint8Array): Generator<KeyringEntry> {
  let start = 0;
  let previous = 0;
  let at = 0;
  while (at < bytes.length) {
    const packet = packetAt(bytes, at);
    if (packet && isKeyringPacket(packet, bytes)) {
      if (KEY_STARTS.includes(packet.tag) && at > start) {
        yield { bytes: bytes.subarray(start, at), whole: true };
        start = at;
      }
      [previous, at] = [at, packet.end];
    } else if (at > start && isBlank(bytes.subarray(at))) {
      // Editors and shells add a line end to whatever they save.
      break;
    } else {
      // A packet that was cut short has swallowed the start of the next key.
      const next = findKeyStart(bytes, previous + 1);
      yield { bytes: bytes.subarray(start, Math.min(at, next)), whole: false };
      start = previous = at = next;
    }
  }
  if (at > start) yield { bytes: bytes.subarray(start, at), whole: true };
}

function isKeyringPacket({ tag, end }: Packet, bytes: Uint8Array): boolean {
  const belongs = KEY_STARTS.includes(tag) || KEY_PARTS.includes(tag) || tag >= FIRST_OPTIONAL_TAG;
  return belongs && end <= bytes.length;
}

const isBlank = (bytes: Uint8Array): boolean =>
  bytes.length <= 4 && bytes.every((byte) => byte === 10 || byte === 13);

function findKeyStart(bytes: Uint8Array, from: number): number {
  for (let at = from; at < bytes.length; at++) {
    if (bytes[at] !== 0x98 && bytes[at] !== 0x99 && bytes[at] !== 0xc6) continue;
    const key = packetAt(bytes, at);
    if (!key || ![4, 6].includes(key.body[0] ?? 0)) continue;
    if (!ALGORITHMS.includes(key.body[5] ?? 0)) continue;
    const next = packetAt(bytes, key.end);
    if (next && KEY_PARTS.includes(next.tag) && next.end <= bytes.length) return at;
  }
  return bytes.length;
}
