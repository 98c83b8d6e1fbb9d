import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2';
import { sha3_256, sha3_512 } from '@noble/hashes/sha3';
import { enums, SignaturePacket } from 'openpgp';
import type { KeyMaterial } from './keyMaterial';
import { type Hashing, isSignedBy, type Signature } from './signature';
import { hashNameOf } from './signedText';

type Hash = { update: (bytes: Uint8Array) => unknown; digest: () => Uint8Array };

const HASHES: Record<string, { create: () => Hash }> = {
  SHA224: sha224,
  SHA256: sha256,
  SHA384: sha384,
  SHA512: sha512,
  'SHA3-256': sha3_256,
  'SHA3-512': sha3_512,
};
const NO_DATA = { text: null, getBytes: () => new Uint8Array() };
const [CR, LF] = [0x0d, 0x0a];
const CR_ALONE = Uint8Array.of(CR);

/**
 * Whether `signer` signed these bytes. Each chunk is done with before the next is asked for, so one
 * buffer can carry them all. OpenPGP.js's own streams queue chunks, and so need a new one for each.
 */
export async function coversChunks(
  signature: Signature,
  signer: KeyMaterial,
  chunks: AsyncIterable<Uint8Array>,
): Promise<boolean> {
  const hash = HASHES[hashNameOf(signature)]?.create();
  const packet = signature.packet as unknown as Hashing;
  // This refuses a salt of the wrong length, in which the start of a file could be hidden.
  if (!hash || !(await packet.hash(signature.type, NO_DATA).catch(() => undefined))) return false;

  // RFC 9580, 5.2.4: any salt, then the data, then the signature's own fields.
  const frame = packet.toHash(signature.type, NO_DATA);
  const saltLength = packet.salt?.length ?? 0;
  hash.update(frame.subarray(0, saltLength));
  let last: number | undefined;
  for await (const chunk of chunks) {
    if (signature.type === enums.signature.text) updateWithCrlf(hash, chunk, last);
    else hash.update(chunk);
    last = chunk.at(-1) ?? last;
  }
  hash.update(frame.subarray(saltLength));
  const hashed = Object.assign(new SignaturePacket(), signature.packet, { hashed: hash.digest() });
  return isSignedBy(signer, hashed, {});
}

/** Text is signed with CRLF line ends. `last` is the byte before this chunk. */
function updateWithCrlf(hash: Hash, chunk: Uint8Array, last?: number): void {
  let from = 0;
  for (let at = chunk.indexOf(LF); at >= 0; at = chunk.indexOf(LF, at + 1)) {
    if ((at > 0 ? chunk[at - 1] : last) === CR) continue;
    hash.update(chunk.subarray(from, at));
    hash.update(CR_ALONE);
    from = at;
  }
  hash.update(chunk.subarray(from));
}
