import { hexToBytes } from '@noble/hashes/utils';
import type { SignaturePacket } from 'openpgp';
import { joinBytes, readNumber, writeNumber } from '@/lib/packets/bytes';
import { TAG, writeLength, writePacket } from '@/lib/packets/framing';
import type { KeyMaterial } from './keyMaterial';
import type { Signature } from './signature';

type Signer = Pick<KeyMaterial, 'fingerprint' | 'version'>;

const ISSUER_KEY_ID = 16;
const EMBEDDED_SIGNATURE = 32;
const ISSUER_FINGERPRINT = 33;

/**
 * A verified signature as a packet. Anyone can add to the unhashed area, so that is written anew:
 * the issuer, if it stood there, and the back-signature of `signingSubkey`. The check bytes are those
 * that verifying left on the packet.
 */
export function writeSignature(
  { packet, body }: Signature,
  signer: Signer,
  signingSubkey?: KeyMaterial,
): Uint8Array {
  // A revocation that could not be read is passed on whole, for a reader that can.
  if (packet.version === null) return writePacket(TAG.signature, body, signer.version);
  return writePacket(TAG.signature, cleanBody(packet, body, signer, signingSubkey), packet.version);
}

function cleanBody(
  packet: SignaturePacket,
  body: Uint8Array,
  signer: Signer,
  signingSubkey?: KeyMaterial,
): Uint8Array {
  const lastUnhashed = (wanted: number): Uint8Array | undefined =>
    packet.unhashedSubpackets.findLast(({ type }) => type === wanted)?.body;
  const subpackets: Uint8Array[] = [];
  const add = (type: number, content: Uint8Array): void => {
    subpackets.push(writeLength(content.length + 1), Uint8Array.of(type), content);
  };

  if (lastUnhashed(ISSUER_KEY_ID) ?? lastUnhashed(ISSUER_FINGERPRINT)) {
    const fingerprint = hexToBytes(signer.fingerprint);
    if (signer.version === 4) add(ISSUER_KEY_ID, fingerprint.subarray(-8));
    else add(ISSUER_FINGERPRINT, Uint8Array.of(signer.version, ...fingerprint));
  }
  const back = lastUnhashed(EMBEDDED_SIGNATURE);
  if (back && signingSubkey && packet.embeddedSignature) {
    add(EMBEDDED_SIGNATURE, cleanBody(packet.embeddedSignature, back, signingSubkey));
  }

  const hashedEnd = packet.signatureData?.length ?? 0;
  const lengthSize = packet.version === 6 ? 4 : 2;
  const unhashed = joinBytes(subpackets);
  const checkBytesAt = hashedEnd + lengthSize + readNumber(body, hashedEnd, lengthSize);
  return joinBytes([
    body.subarray(0, hashedEnd),
    writeNumber(unhashed.length, lengthSize),
    unhashed,
    packet.signedHashValue ?? body.subarray(checkBytesAt, checkBytesAt + 2),
    body.subarray(checkBytesAt + 2),
  ]);
}
