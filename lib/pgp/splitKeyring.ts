import { readNumber } from '@/lib/packets/bytes';
import { packetAt, TAG, type Packet } from '@/lib/packets/framing';

/** A key breaks off inside a packet, or its last whole packet is followed by what is no packet. */
export type Ending = 'whole' | 'cut' | 'junk';

/** The bytes of one key, from its primary key packet on. */
export type KeyringEntry = { bytes: Uint8Array; ending: Ending };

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

/** Parts a keyring into keys, and finds the next one after any that is broken. */
export function* splitKeyring(bytes: Uint8Array): Generator<KeyringEntry> {
  let start = 0;
  let at = 0;
  let searched = 0;
  while (at < bytes.length) {
    const packet = packetAt(bytes, at);
    const isWhole = packet !== undefined && !packet.streamed && packet.end <= bytes.length;
    if (packet && KEY_STARTS.includes(packet.tag) && at > start && startsKey(packet)) {
      yield { bytes: bytes.subarray(start, at), ending: 'whole' };
      start = at;
    }
    if (isWhole && (at === start ? isKeyringPacket(packet) : isKeyPart(packet))) {
      at = packet.end;
    } else if (at > start && isBlank(bytes.subarray(at))) {
      // Editors and shells add a line end to whatever they save.
      break;
    } else {
      // A packet that was cut short has swallowed the start of the next key. No stretch is
      // searched twice, which keeps the time linear.
      const next = findKeyStart(bytes, Math.max(start + 1, searched));
      const isCut =
        next < at ||
        (packet && KEY_PARTS.includes(packet.tag) && !packet.streamed && isPlausible(packet));
      yield { bytes: bytes.subarray(start, Math.min(at, next)), ending: isCut ? 'cut' : 'junk' };
      searched = Math.max(searched, at);
      start = at = next;
    }
  }
  if (at > start) yield { bytes: bytes.subarray(start, at), ending: 'whole' };
}

const isKeyPart = ({ tag }: Packet): boolean =>
  KEY_PARTS.includes(tag) || tag >= FIRST_OPTIONAL_TAG;
const isKeyringPacket = (packet: Packet): boolean =>
  KEY_STARTS.includes(packet.tag) || isKeyPart(packet);
const startsKey = ({ body: [version = 4] }: Packet): boolean => version >= 2 && version <= 6;
const isPlausible = (packet: Packet): boolean => packet.tag === TAG.userId || startsKey(packet);

const isBlank = (bytes: Uint8Array): boolean =>
  bytes.length <= 4 && bytes.every((byte) => byte === 10 || byte === 13);

function findKeyStart(bytes: Uint8Array, from: number): number {
  for (let at = from; at < bytes.length; at++) {
    if (bytes[at] !== 0x98 && bytes[at] !== 0x99 && bytes[at] !== 0xc6) continue;
    const key = packetAt(bytes, at);
    if (!key || !hasKeyShape(key.body)) continue;
    const next = packetAt(bytes, key.end);
    if (next && KEY_PARTS.includes(next.tag) && next.end <= bytes.length) return at;
  }
  return bytes.length;
}

function hasKeyShape(body: Uint8Array): boolean {
  const [version, algorithm = 0] = [body[0], body[5]];
  if (version === 6) return readNumber(body, 6, 4) === body.length - 10;
  if (version !== 4) return false;
  if (algorithm === 19 || algorithm === 22) return body[7] === 0x2a || body[7] === 0x2b;
  if (algorithm === 27 || algorithm === 28) return body.length === 38 || body.length === 63;
  const bits = readNumber(body, 6, 2);
  return (
    [1, 3, 17].includes(algorithm) && bits >= 512 && bits < body.length * 8 && body.length < bits
  );
}
