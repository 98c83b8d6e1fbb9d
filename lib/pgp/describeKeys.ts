import type { Input } from '@/lib/paste/input';
import { emailOf } from '@/lib/text/emailOf';
import { laterExpiryInGpg, standingOf, type CheckedKey, checkKey } from './checkKey';
import type { KeyFacts, Revocation } from './keyFacts';
import { proofNotationsOf, proofsOf } from './notations';
import { readCertificates } from './readCertificates';
import { hasPassed } from './selfSignatures';
import type { Signature } from './signature';

const REASONS: Revocation['reason'][] = ['unspecified', 'superseded', 'compromised', 'retired'];

export function revocationOf({ createdAt, packet }: Signature): Revocation {
  return { at: createdAt, reason: REASONS[packet.reasonForRevocationFlag ?? 0] ?? 'unspecified' };
}

export function keyRevocationOf({ revocation, designated }: CheckedKey): Revocation | undefined {
  const by = designated.find(({ revoker }) => revoker)?.by;
  return revocation && { ...revocationOf(revocation), ...(by && { by }) };
}

/** What a key holds by way of revocations that may be true. */
function uncheckedIn(key: CheckedKey): Pick<KeyFacts, 'mayBeRevoked' | 'mayBeRevokedBy'> {
  if (key.revocation) return {};
  const mayBeRevokedBy = key.designated.map(({ by }) => by);
  if (mayBeRevokedBy.length > 0) return { mayBeRevoked: true, mayBeRevokedBy };
  const parts = [key, ...key.userIds, ...key.subkeys];
  return parts.some(({ unchecked }) => unchecked.length > 0) ? { mayBeRevoked: true } : {};
}

function unreadIn({ primary, certificate }: CheckedKey): Partial<KeyFacts> {
  const unreadSubkeys = Array.from(certificate.unreadSubkeys.values(), ({ key }) => ({
    fingerprint: key.fingerprint,
    keyId: key.keyId,
    algorithm: key.algorithm,
  }));
  return {
    ...(!primary.packet && { unread: true }),
    ...(unreadSubkeys.length > 0 && { unreadSubkeys }),
    ...(certificate.hasOtherCharset && { hasOtherCharset: true }),
  };
}

export function factsOf(key: CheckedKey): KeyFacts {
  const { fingerprint, keyId, version, algorithm, supported, createdAt } = key.primary;
  const { primaryUserId, usage, expiresAt } = standingOf(key);
  const expiresInGpg = laterExpiryInGpg(key);
  return {
    fingerprint,
    keyId,
    version,
    algorithm,
    supported,
    usage,
    createdAt,
    expiresAt,
    expired: hasPassed(expiresAt, key.now),
    ...(expiresInGpg && { expiresInGpg }),
    revoked: key.revocation !== undefined,
    revocation: keyRevocationOf(key),
    ...uncheckedIn(key),
    ...unreadIn(key),
    userIds: key.userIds.map((userId) => ({
      text: userId.text,
      email: emailOf(userId.text),
      primary: userId === primaryUserId,
      revoked: userId.revocation !== undefined,
      ...(userId.revocation && userId.certification && { stillSigned: true }),
      proofs: proofsOf(userId),
      proofNotations: proofNotationsOf(userId),
    })),
    subkeys: key.subkeys.map((subkey) => ({
      fingerprint: subkey.key.fingerprint,
      keyId: subkey.key.keyId,
      usage: subkey.usage,
      algorithm: subkey.key.algorithm,
      createdAt: subkey.key.createdAt,
      expiresAt: subkey.expiresAt,
      revoked: subkey.revocation !== undefined,
    })),
  };
}

/** The public keys in a paste or a file, in order. Copies of one key count as one. */
export async function describeKeys(input: Input, now: Date): Promise<KeyFacts[]> {
  const facts: KeyFacts[] = [];
  for (const certificate of (await readCertificates(input)).certificates) {
    facts.push(factsOf(await checkKey(certificate, now)));
  }
  return facts;
}
