import { readMessage } from 'openpgp';
import { joinBytes } from '@/lib/packets/bytes';
import { TAG, writePacket } from '@/lib/packets/framing';

export type Unpacked =
  { data: Uint8Array; signatures: Uint8Array } | 'encrypted' | 'too-large' | 'damaged';

/** What OpenPGP.js's packets have, and their types leave out. One that it cannot read has a `tag`. */
type AnyPacket = {
  tag?: number;
  constructor: { tag?: number };
  packets: Packets;
  write: () => Uint8Array;
  getBytes: () => Uint8Array;
};
type Packets = AnyPacket[] & { stream?: ReadableStream<AnyPacket> | null };

const tagOf = (packet: AnyPacket): number | undefined => packet.tag ?? packet.constructor.tag;

/** The data and the signatures in what `gpg --sign` writes. Inflating stops at `limit` bytes. */
export async function unpackMessage(binaryMessage: Uint8Array, limit: number): Promise<Unpacked> {
  try {
    const config = { maxDecompressedMessageSize: limit };
    const message = await readMessage({ binaryMessage, config });
    const packets = await allOf(message.packets as unknown as Packets);
    // OpenPGP.js has refused a message with two of these, which could show one and sign the other.
    const literal = packets.find((packet) => tagOf(packet) === TAG.literal);
    if (!literal) return packets.length > 0 ? 'encrypted' : 'damaged';
    const signatures = packets
      .filter((packet) => tagOf(packet) === TAG.signature)
      .map((packet) => writePacket(TAG.signature, packet.write(), 4));
    return { data: literal.getBytes(), signatures: joinBytes(signatures) };
  } catch (error) {
    // OpenPGP.js tells its errors apart only by their text.
    return /size exceeded/i.test(String(error)) ? 'too-large' : 'damaged';
  }
}

/** OpenPGP.js stops at the data, and leaves what follows it, and any fault there, in a stream. */
async function allOf(list: Packets): Promise<AnyPacket[]> {
  const packets = [...list];
  const reader = list.stream?.getReader();
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    packets.push(next.value);
  }
  const unpacked = packets.map(async (packet) =>
    tagOf(packet) === TAG.compressed ? allOf(packet.packets) : [packet],
  );
  return (await Promise.all(unpacked)).flat();
}
