import { enums, SignaturePacket } from 'openpgp';
import { hexOf } from '@/lib/packets/bytes';
import type { KeyMaterial } from './keyMaterial';

export type Signature = {
  packet: SignaturePacket;
  body: Uint8Array;
  type: enums.signature;
  createdAt: Date;
  expiresAt: Date | null;
  /** A key ID. It may come from the unhashed area, so it only says which key to try. */
  issuer: string;
};

/** What OpenPGP.js's packet has, and its types leave out. */
export type Hashing = {
  salt: Uint8Array | null;
  /** The digest, where the data was hashed beforehand. */
  hashed?: Uint8Array;
  toHash: (type: enums.signature, data: object) => Uint8Array;
  hash: (type: enums.signature, data: object) => Promise<Uint8Array>;
};

/** How far ahead a signer's clock may be. */
export const CLOCK_SKEW_MS = 24 * 3600 * 1000;

const SHORTEST_SIGNATURE = 24;
const MAX_NAME_LENGTH = 80;

export function readSignature(body: Uint8Array): Signature | undefined {
  if (body.length < SHORTEST_SIGNATURE) return undefined;
  const packet = new SignaturePacket();
  try {
    packet.read(body);
  } catch {
    return undefined;
  }
  const { signatureType: type, created: createdAt } = packet;
  if (type === null || !createdAt || Number.isNaN(createdAt.getTime())) return undefined;
  const expiresAt = expiryOf(createdAt, packet.signatureExpirationTime);
  const issuer = packet.issuerKeyID.toHex().toUpperCase();
  return { packet, body, type, createdAt, expiresAt, issuer };
}

/** The fingerprint that a signature names, or else its key ID. */
export function namedSigner({ packet, issuer }: Signature): string {
  return packet.issuerFingerprint ? hexOf(packet.issuerFingerprint.subarray(0, 32)) : issuer;
}

/** OpenPGP gives a lifetime in seconds, in four bytes, with 0 for ever. */
export function expiryOf(start: Date, seconds: number | null): Date | null {
  return seconds ? new Date(start.getTime() + Math.min(seconds, 2 ** 32) * 1000) : null;
}

/** What is marked critical and not understood. A reader must then refuse the signature. */
export function criticalPartOf({ packet }: Signature): string | undefined {
  const notation = packet.rawNotations.find(({ critical }) => critical);
  if (notation) return `notation ${notation.name.slice(0, MAX_NAME_LENGTH)}`;
  const subpacket = packet.unknownSubpackets.find(({ critical }) => critical);
  return subpacket && `subpacket of type ${subpacket.type}`;
}

/**
 * Whether `signer` made this signature over `data`. Dates are the caller's business: OpenPGP.js
 * would judge the key as it was on the day of signing, and a claim needs it as it is now.
 *
 * A signature repeats two bytes of its digest. They are not signed, GitHub wrote them wrongly for
 * years, and only in version 6 must they be right (RFC 9580, 5.2.4). So they are ignored as gpg
 * does, and mended in a `packet` that verifies, since other readers would refuse it.
 */
export async function isSignedBy(
  signer: KeyMaterial,
  packet: SignaturePacket,
  data: object,
): Promise<boolean> {
  const type = packet.signatureType;
  if (!signer.packet || type === null || packet.version !== signer.version) return false;
  // OpenPGP.js remembers a success on the packet whatever the data, so it gets a copy.
  const copy = Object.assign(new SignaturePacket(), packet);
  // Naming a revoker is what gpg uses a direct signature for; OpenPGP.js merely skips those.
  if (type === enums.signature.key && signer.version === 4) copy.revocationKeyClass = null;
  try {
    if (signer.version === 4) {
      const hashing = copy as unknown as Hashing;
      copy.signedHashValue = (hashing.hashed ?? (await hashing.hash(type, data))).slice(0, 2);
    }
    const anyDate = null as unknown as Date;
    await copy.verify(signer.packet, type, data, anyDate, true);
    packet.signedHashValue = copy.signedHashValue;
    return true;
  } catch {
    return false;
  }
}
