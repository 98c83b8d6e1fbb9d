import { createMessage, encrypt, generateSessionKey, PacketList, PublicKey } from 'openpgp';
import { armorStream } from '@/lib/packets/armor';
import { keysOf } from './certificate';
import { type CheckedKey, standingOf } from './checkKey';
import { checkMerged } from './findParts';
import type { MergedKey } from './mergeKeys';

/** `part` is the fingerprint of the key or subkey that `findParts` gave. */
export type Recipient = { key: MergedKey; part: string };

type Bytes = ReadableStream<Uint8Array>;

/** Encrypts as the data arrives, and holds only a few chunks at a time. Nothing is signed. */
export async function encryptStream(
  { key, part }: Recipient,
  data: Bytes,
  { armor, now }: { armor: boolean; now: Date },
): Promise<Bytes> {
  const encryptionKeys = asJudged(await checkMerged(key, now), part);
  const { aeadAlgorithm, ...plain } = await generateSessionKey({ encryptionKeys });
  // Some programs make version 4 keys that ask for RFC 9580's AEAD, which gpg cannot decrypt.
  const sessionKey = key.facts.version === 6 ? { ...plain, aeadAlgorithm } : plain;
  const options = { message: await createMessage({ binary: data }), encryptionKeys, sessionKey };
  const encrypted = (await encrypt({ ...options, format: 'binary' })) as Bytes;
  return armor ? encrypted.pipeThrough(armorStream('MESSAGE', key.facts.version)) : encrypted;
}

/** OpenPGP.js would judge the key again by rules of its own, so it is handed the answers. */
function asJudged(key: CheckedKey, part: string): PublicKey {
  const keyPacket = keysOf(key.certificate).find((each) => each.fingerprint === part)?.packet;
  const preferences = standingOf(key).selfSignature?.packet;
  if (!keyPacket || !key.primary.packet) throw new Error(`The key has no part ${part}.`);
  const packets = new PacketList();
  packets.push(key.primary.packet);
  return Object.assign(new PublicKey(packets), {
    getEncryptionKey: () => Promise.resolve({ keyPacket }),
    getPrimarySelfSignature: () => Promise.resolve(preferences ?? {}),
  });
}
