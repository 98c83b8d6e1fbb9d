import { enums } from 'openpgp';
import { type CheckedKey, checkKey, standingOf } from './checkKey';
import { type KeyMaterial, MIN_RSA_BITS } from './keyMaterial';
import type { MergedKey } from './mergeKeys';
import { readCopies } from './readCopies';
import { hasPassed } from './selfSignatures';
import { sshKeyOf } from './sshKeyOf';

export type PartUsage = 'encrypt' | 'authenticate';

/** A key or subkey that may be used. `ssh` is its `authorized_keys` line, if it was sought for that. */
export type UsablePart = { fingerprint: string; ssh?: string };

/** Why no part of a key may be used, going by the newest that was meant for it. */
export type Lack =
  | { reason: 'none' | 'revoked' }
  | { reason: 'expired'; at: Date }
  | { reason: 'unsupported'; algorithm: string };

export type FoundParts = { parts: [UsablePart, ...UsablePart[]] } | { lack: Lack };

type Candidate = { key: KeyMaterial; expiresAt: Date | null; revocation?: unknown };

const { rsaEncryptSign, rsaEncrypt, ecdh, x25519, x448 } = enums.publicKey;
// Not ElGamal: programs disagree on its parameters, in ways that can give a message away (CVE-2021-40529).
const ENCRYPTING_ALGORITHMS = [rsaEncryptSign, rsaEncrypt, ecdh, x25519, x448];

/** The parts of a key that its holder has flagged for a use and that still hold, the best first. */
export async function findParts(key: MergedKey, usage: PartUsage, now: Date): Promise<FoundParts> {
  const candidates = candidatesIn(await checkMerged(key, now), usage);
  const lacks = candidates.map((each) => lackOf(each, usage, now));
  const [first, ...rest] = candidates
    .filter((_, at) => !lacks[at])
    .map(({ key }) => ({
      fingerprint: key.fingerprint,
      ...(usage === 'authenticate' && { ssh: sshKeyOf(key) }),
    }));
  return first ? { parts: [first, ...rest] } : { lack: lacks[0] ?? { reason: 'none' } };
}

export async function checkMerged({ bytes, facts }: MergedKey, now: Date): Promise<CheckedKey> {
  const certificate = await readCopies(facts.fingerprint, [bytes]);
  if (!certificate) throw new Error('A merged key could not be read back.');
  return checkKey(certificate, now);
}

/** As in gpg: the newest subkey comes first, and the primary key last. */
function candidatesIn(key: CheckedKey, usage: PartUsage): Candidate[] {
  const standing = standingOf(key);
  const subkeys = [...key.subkeys]
    .reverse()
    .sort((a, b) => Number(b.key.createdAt) - Number(a.key.createdAt));
  const primary = { key: key.primary, ...standing };
  // The key may have run out since it was looked up, and its subkeys do so with it.
  const limit = hasPassed(standing.expiresAt, key.now) && { expiresAt: standing.expiresAt };
  return [...subkeys, primary]
    .filter((part) => part.usage.includes(usage))
    .map((part) => ({ ...part, ...limit }));
}

function lackOf(part: Candidate, usage: PartUsage, now: Date): Lack | undefined {
  const { key, expiresAt, revocation } = part;
  if (revocation) return { reason: 'revoked' };
  if (expiresAt && hasPassed(expiresAt, now)) return { reason: 'expired', at: expiresAt };
  const isSupported = usage === 'encrypt' ? canEncrypt(key) : sshKeyOf(key);
  return isSupported ? undefined : { reason: 'unsupported', algorithm: key.algorithm };
}

function canEncrypt({ packet }: KeyMaterial): boolean {
  if (!packet || !ENCRYPTING_ALGORITHMS.includes(packet.algorithm)) return false;
  return (packet.getAlgorithmInfo().bits ?? MIN_RSA_BITS) >= MIN_RSA_BITS;
}
