import { enums } from 'openpgp';
import { packetsOf, TAG } from '@/lib/packets/framing';
import type { KeyMaterial } from './keyMaterial';
import { isSignedBy, readSignature, type Signature } from './signature';

export type DataSignatures = {
  signatures: Signature[];
  /** Packets that are damaged, or of another version or kind. */
  skipped: number;
};

/** The signatures over a document among these packets. Any other type covers other bytes, or none. */
export function readDataSignatures(bytes: Uint8Array): DataSignatures {
  const signatures: Signature[] = [];
  let skipped = 0;
  let end = 0;
  for (const packet of packetsOf(bytes)) {
    const signature = packet.tag === TAG.signature ? readSignature(packet.body) : undefined;
    if (signature?.type === enums.signature.binary || signature?.type === enums.signature.text)
      signatures.push(signature);
    else skipped++;
    end = packet.end;
  }
  return { signatures, skipped: skipped + Number(end < bytes.length) };
}

export function coversData(
  { packet }: Signature,
  signer: KeyMaterial,
  data: Uint8Array,
): Promise<boolean> {
  return isSignedBy(signer, packet, { text: null, getBytes: () => data });
}
