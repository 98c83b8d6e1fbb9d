// Doubt about any other signature voids it. Doubt about a revocation must not, so these have three
// outcomes, and none of OpenPGP.js's policies apply to them.
import { config, enums, SignaturePacket } from 'openpgp';
import { hexOf } from '@/lib/packets/bytes';
import type { KeyMaterial } from './keyMaterial';
import { isMade, type Signed } from './selfSignatures';
import type { Hashing, Signature } from './signature';

export type FoundRevocation = {
  revocation?: Signature;
  /** Those that could be neither verified nor shown to be forged. Empty beside a verified one. */
  unchecked: Signature[];
};

const { keyRevocation, subkeyRevocation, certRevocation } = enums.signature;
export const REVOCATION_TYPES = [keyRevocation, subkeyRevocation, certRevocation];

const { keyRetired, keySuperseded, userIDInvalid } = enums.reasonForRevocation;
const SOFT_REASONS = [keyRetired, keySuperseded, userIDInvalid];
const { eddsaLegacy, ed25519, ed448, rsaSign } = enums.publicKey;
const { sha224, sha512 } = enums.hash;
const EDDSA = [eddsaLegacy, ed25519, ed448];
const ANY_HASH = { ...config, rejectHashAlgorithms: new Set<enums.hash>() };

/** The gravest revocation. One for a stolen key holds at any date, and none is ever undone. */
export async function findRevocation(
  { primary, signatures, data, now }: Signed,
  type: enums.signature,
): Promise<FoundRevocation> {
  const isSoft = ({ packet }: Signature): boolean =>
    SOFT_REASONS.some((reason) => reason === packet.reasonForRevocationFlag);
  const candidates = signatures
    .filter((each) => each.type === type && (!isSoft(each) || isMade(each, now)))
    .sort((a, b) => Number(isSoft(a)) - Number(isSoft(b)));
  const unchecked: Signature[] = [];
  for (const signature of candidates) {
    const outcome = await checkLeniently(primary, signature, data);
    if (outcome === 'verified') return { revocation: signature, unchecked: [] };
    if (outcome === 'unchecked') unchecked.push(signature);
  }
  return { unchecked };
}

/** The mathematics alone: any hash will do, and what is not understood is passed over. */
export async function checkLeniently(
  signer: KeyMaterial,
  { packet, type }: Signature,
  data: object,
): Promise<'verified' | 'forged' | 'unchecked'> {
  const key = signer.packet;
  if (packet.version !== key?.version || packet.publicKeyAlgorithm !== key.algorithm) {
    return 'unchecked';
  }
  const hashed = await (packet as unknown as Hashing).hash(type, data).catch(() => undefined);
  if (!hashed) return 'unchecked';
  const copy = Object.assign(new SignaturePacket(), packet, {
    hashed,
    unknownSubpackets: [],
    rawNotations: [],
    revocationKeyClass: null,
    // Neither of these is signed, so they may be wrong in a true signature.
    issuerKeyID: key.getKeyID(),
    signedHashValue: hashed.subarray(0, 2),
  });
  // EdDSA signs the digest as it is, so OpenPGP.js reads the hash's name only to refuse short ones.
  if (EDDSA.includes(key.algorithm)) copy.hashAlgorithm = sha512;
  try {
    await copy.verify(key, type, data, null as unknown as Date, true, ANY_HASH);
    packet.signedHashValue = copy.signedHashValue;
    return 'verified';
  } catch {
    // OpenPGP.js has no RSA padding for SHA-3.
    const lacksPadding = key.algorithm <= rsaSign && (copy.hashAlgorithm ?? sha224) > sha224;
    return lacksPadding ? 'unchecked' : 'forged';
  }
}

/** A packet that OpenPGP.js cannot read, such as one of version 3, if it revokes in this key's name. */
export function unreadRevocation(body: Uint8Array, { keyId }: KeyMaterial): Signature | undefined {
  const [version = 0, second, third] = body;
  const type = REVOCATION_TYPES.find((each: number) => each === (version < 4 ? third : second));
  if (type === undefined || !hexOf(body).includes(keyId)) return undefined;
  const packet = new SignaturePacket();
  return { packet, body, type, createdAt: new Date(0), expiresAt: null, issuer: keyId };
}
