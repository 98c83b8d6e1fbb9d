import { sha1 } from '@noble/hashes/legacy';
import { sha256 } from '@noble/hashes/sha2';
import { enums, PublicKeyPacket } from 'openpgp';
import { joinBytes, hexOf, readNumber, writeNumber } from '@/lib/packets/bytes';

/** A primary key or a subkey, without what is said about it. */
export type KeyMaterial = {
  fingerprint: string;
  keyId: string;
  version: number;
  createdAt: Date;
  algorithm: string;
  /** Whether its signatures may make a claim. */
  supported: boolean;
  /** The bytes that signatures cover. */
  body: Uint8Array;
  /** Missing when nothing can be verified with it. */
  packet?: PublicKeyPacket;
};

export const MIN_RSA_BITS = 2047;
const NAMES: Record<string, string> = {
  rsaEncryptSign: 'RSA',
  rsaEncrypt: 'RSA',
  rsaSign: 'RSA',
  dsa: 'DSA',
  elgamal: 'ElGamal',
  ed25519: 'Ed25519',
  ed25519Legacy: 'Ed25519',
  ed448: 'Ed448',
  x25519: 'X25519',
  x448: 'X448',
  curve25519Legacy: 'Curve25519',
  nistP256: 'NIST P-256',
  nistP384: 'NIST P-384',
  nistP521: 'NIST P-521',
  brainpoolP256r1: 'Brainpool P-256',
  brainpoolP384r1: 'Brainpool P-384',
  brainpoolP512r1: 'Brainpool P-512',
};
/** By their object identifiers. */
const CURVES: Record<string, string> = { '2B6571': 'Ed448', '2B656F': 'X448' };
const POST_QUANTUM: Record<number, string> = {
  8: 'Kyber',
  30: 'ML-DSA',
  31: 'ML-DSA',
  35: 'ML-KEM',
  36: 'ML-KEM',
};
const { rsaEncryptSign, rsaSign, ecdsa, eddsaLegacy, ed25519, ed448 } = enums.publicKey;
const SIGNING_ALGORITHMS = [rsaEncryptSign, rsaSign, ecdsa, eddsaLegacy, ed25519, ed448];

/** Gives nothing for a key from before version 4, or for bytes that are no key. */
export async function readKeyMaterial(body: Uint8Array): Promise<KeyMaterial | undefined> {
  const [version = 0] = body;
  if (version < 4 || version > 6 || body.length < 32) return undefined;
  const createdAt = new Date(readNumber(body, 1, 4) * 1000);
  const named = (fingerprint: string): Omit<KeyMaterial, 'algorithm' | 'supported' | 'body'> => {
    const keyId = version === 4 ? fingerprint.slice(-16) : fingerprint.slice(0, 16);
    return { fingerprint, keyId, version, createdAt };
  };
  try {
    const packet = new PublicKeyPacket();
    await packet.read(body);
    const { algorithm, curve, bits } = packet.getAlgorithmInfo();
    const name = NAMES[curve ?? algorithm] ?? curve ?? algorithm;
    const usable = isCheapToVerifyWith(packet, bits);
    return {
      ...named(packet.getFingerprint().toUpperCase()),
      algorithm: bits ? `${name} ${bits}` : name,
      supported:
        usable &&
        SIGNING_ALGORITHMS.includes(packet.algorithm) &&
        (bits ?? MIN_RSA_BITS) >= MIN_RSA_BITS,
      body: packet.write(),
      packet: usable ? packet : undefined,
    };
  } catch {
    const algorithm = nameOfUnread(body);
    return { ...named(fingerprintOf(body, version)), algorithm, supported: false, body };
  }
}

/** GnuPG's Ed448, X448 and Kyber keys are of version 5, in which a curve's name is at byte 10. */
function nameOfUnread(body: Uint8Array): string {
  const [version, number = 0] = [body[0], body[5]];
  const curve = CURVES[hexOf(body.subarray(11, 11 + (body[10] ?? 0)))];
  const name = POST_QUANTUM[number] ?? (version === 5 ? curve : undefined);
  if (version !== 5) return name ?? `unknown algorithm ${number}`;
  return name ? `${name} (version 5)` : 'version 5';
}

/** Anyone can store a key whose numbers are so large that one check would take minutes. */
function isCheapToVerifyWith(packet: PublicKeyPacket, bits = 0): boolean {
  const { e, q } = packet.publicParams as { e?: Uint8Array; q?: Uint8Array };
  if (q) return bits <= 4096 && q.length <= 64;
  return bits <= 16_384 && (e?.length ?? 0) <= 8;
}

/** RFC 9580, 5.5.4, for the keys that OpenPGP.js does not read. */
function fingerprintOf(body: Uint8Array, version: number): string {
  const length = writeNumber(body.length, version === 4 ? 2 : 4);
  const hash = version === 4 ? sha1 : sha256;
  return hexOf(hash(joinBytes([Uint8Array.of(0x95 + version), length, body])));
}
