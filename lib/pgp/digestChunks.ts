import { enums, SignaturePacket } from 'openpgp';
import { hexOf } from '@/lib/packets/bytes';
import { canonicalLines } from './canonicalLines';
import { type Hash, isHashName, type NewHash } from './hashes';
import type { KeyMaterial } from './keyMaterial';
import { type Hashing, isSignedBy, type Signature } from './signature';
import { hashNameOf } from './signedText';

/** One hash of the data, and the signatures that go on from it with fields of their own. */
type Lane = { hash: Hash; isText: boolean; trailers: Map<Signature, Uint8Array> };

const NO_DATA = { text: null, getBytes: () => new Uint8Array() };

/**
 * What each signature must have signed if it covers these bytes, from one pass over them. A chunk is
 * done with before the next is asked for, so one buffer can carry them all. OpenPGP.js's own streams
 * queue chunks, and so need a new one for each.
 */
export async function digestChunks(
  signatures: readonly Signature[],
  chunks: AsyncIterable<Uint8Array>,
  newHash: NewHash,
): Promise<Map<Signature, Uint8Array>> {
  const lanes = await lanesFor(signatures, newHash);
  const toText = lanes.some(({ isText }) => isText) ? canonicalLines() : undefined;
  for await (const chunk of chunks) {
    const text = toText?.(chunk) ?? chunk;
    for (const { hash, isText } of lanes) hash.update(isText ? text : chunk);
  }
  const digests = new Map<Signature, Uint8Array>();
  for (const { hash, trailers } of lanes) {
    for (const [signature, trailer] of trailers) {
      const own = hash.clone();
      own.update(trailer);
      digests.set(signature, own.digest());
    }
  }
  return digests;
}

export function coversDigest(
  { packet }: Signature,
  signer: KeyMaterial,
  digest: Uint8Array,
): Promise<boolean> {
  return isSignedBy(signer, Object.assign(new SignaturePacket(), packet, { hashed: digest }), {});
}

async function lanesFor(signatures: readonly Signature[], newHash: NewHash): Promise<Lane[]> {
  const lanes = new Map<string, Lane>();
  for (const signature of signatures) {
    const { type } = signature;
    const name = hashNameOf(signature);
    const packet = signature.packet as unknown as Hashing;
    // This refuses a salt of the wrong length, in which the start of a file could be hidden.
    if (!isHashName(name) || !(await packet.hash(type, NO_DATA).catch(() => undefined))) continue;

    // RFC 9580, 5.2.4: any salt, then the data, then the signature's own fields.
    const frame = packet.toHash(type, NO_DATA);
    const salt = frame.subarray(0, packet.salt?.length ?? 0);
    const id = `${name} ${type} ${hexOf(salt)}`;
    let lane = lanes.get(id);
    if (!lane) {
      lane = { hash: newHash(name), isText: type === enums.signature.text, trailers: new Map() };
      lane.hash.update(salt);
      lanes.set(id, lane);
    }
    lane.trailers.set(signature, frame.subarray(salt.length));
  }
  return [...lanes.values()];
}
