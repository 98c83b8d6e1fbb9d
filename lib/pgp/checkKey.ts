import { enums } from 'openpgp';
import type { Certificate, Subkey, UserId } from './certificate';
import { findDesignatedRevocations, type DesignatedRevocation } from './designatedRevocations';
import type { KeyUsage } from './keyFacts';
import type { KeyMaterial } from './keyMaterial';
import { findRevocation, type FoundRevocation } from './revocations';
import { expiryUnder, hasPassed, newestValid, usageOf, type Signed } from './selfSignatures';
import { isSignedBy, type Signature } from './signature';

/** It has a certification, a revocation or both. */
export type CheckedUserId = FoundRevocation & {
  text: string;
  body: Uint8Array;
  certification?: Signature;
};

export type CheckedSubkey = FoundRevocation & {
  key: KeyMaterial;
  binding: Signature;
  usage: KeyUsage[];
  expiresAt: Date | null;
};

/** The parts of a key that its own signatures hold up at `now`, with those signatures. */
export type CheckedKey = {
  certificate: Certificate;
  primary: KeyMaterial;
  now: Date;
  direct?: Signature;
  /** The key's own, or else a verified one by a designated revoker. */
  revocation?: Signature;
  /** Revocations in the key's own name that could be neither verified nor shown to be forged. */
  unchecked: Signature[];
  /** Empty when the key has revoked itself. */
  designated: DesignatedRevocation[];
  userIds: CheckedUserId[];
  subkeys: CheckedSubkey[];
};

/** What follows for the primary key from a set of its user IDs. */
export type Standing = {
  primaryUserId?: CheckedUserId;
  /** The signature that states the key's usage. */
  selfSignature?: Signature;
  usage: KeyUsage[];
  expiresAt: Date | null;
};

const TYPE = enums.signature;
const CERTIFICATIONS = [TYPE.certGeneric, TYPE.certPersona, TYPE.certCasual, TYPE.certPositive];

export async function checkKey(certificate: Certificate, now: Date): Promise<CheckedKey> {
  const { primary, signatures } = certificate;
  const signed = { primary, signatures, data: { key: primary.packet }, now };
  const [direct, { revocation: ownRevocation, unchecked }, userIds, subkeys] = await Promise.all([
    findDirect(signed),
    findRevocation(signed, TYPE.keyRevocation),
    checkEach(certificate.userIds, (userId) => checkUserId(primary, userId, now)),
    checkEach(certificate.subkeys, (subkey) => checkSubkey(primary, subkey, now)),
  ]);
  const inForce = direct && !hasPassed(direct.expiresAt, now) ? direct : undefined;
  const designated = ownRevocation ? [] : await findDesignatedRevocations(certificate, signed);
  const revocation = ownRevocation ?? designated.find(({ revoker }) => revoker)?.revocations[0];
  return {
    certificate,
    primary,
    now,
    direct: inForce,
    revocation,
    unchecked,
    designated,
    userIds,
    subkeys,
  };
}

/** One that only names a revoker says nothing of expiry, so it supersedes no other. */
async function findDirect(signed: Signed): Promise<Signature | undefined> {
  const newest = (namesRevoker: boolean): Promise<Signature | undefined> => {
    const signatures = signed.signatures.filter(
      ({ packet }) => (packet.revocationKeyClass !== null) === namesRevoker,
    );
    return newestValid({ ...signed, signatures }, [TYPE.key]);
  };
  return (await newest(false)) ?? newest(true);
}

async function checkEach<Part extends { signatures: Signature[] }, Checked>(
  parts: Map<string, Part>,
  check: (part: Part) => Promise<Checked | undefined>,
): Promise<Checked[]> {
  const signed = [...parts.values()].filter(({ signatures }) => signatures.length > 0);
  return (await Promise.all(signed.map(check))).filter((part) => part !== undefined);
}

async function checkUserId(
  primary: KeyMaterial,
  { packet, body, signatures }: UserId,
  now: Date,
): Promise<CheckedUserId | undefined> {
  const signed = { primary, signatures, data: { key: primary.packet, userID: packet }, now };
  const newest = await newestValid(signed, CERTIFICATIONS);
  const certification = newest && !hasPassed(newest.expiresAt, now) ? newest : undefined;
  const found = await findRevocation(signed, TYPE.certRevocation);
  if (!certification && !found.revocation) return undefined;
  return { text: packet.userID, body, certification, ...found };
}

async function checkSubkey(
  primary: KeyMaterial,
  { key, signatures }: Subkey,
  now: Date,
): Promise<CheckedSubkey | undefined> {
  const signed = { primary, signatures, data: { key: primary.packet, bind: key.packet }, now };
  const newest = await newestValid(signed, [TYPE.subkeyBinding]);
  if (!newest || key.version !== primary.version) return undefined;
  const crossSigned = await findCrossSigned(signed, key, newest);
  const binding = crossSigned ?? newest;
  return {
    key,
    binding,
    ...(await findRevocation(signed, TYPE.subkeyRevocation)),
    usage: usageOf(binding).filter((usage) => usage !== 'sign' || crossSigned),
    expiresAt: expiryUnder(key, binding),
  };
}

/**
 * A signing subkey must sign its binding back, or anyone could adopt it (RFC 9580, 5.2.1.9). That
 * signature is unhashed, so one copy of the binding may have lost it while another has it.
 */
async function findCrossSigned(
  { primary, signatures, data, now }: Signed,
  subkey: KeyMaterial,
  newest: Signature,
): Promise<Signature | undefined> {
  if (!usageOf(newest).includes('sign')) return undefined;
  for (const binding of signatures) {
    const back = binding.packet.embeddedSignature;
    if (binding.type !== TYPE.subkeyBinding || back?.signatureType !== TYPE.keyBinding) continue;
    if (binding.createdAt.getTime() !== newest.createdAt.getTime()) continue;
    if (Number(back.getExpirationTime()) <= now.getTime()) continue;
    if (binding !== newest && !(await isSignedBy(primary, binding.packet, data))) continue;
    if (await isSignedBy(subkey, back, data)) return binding;
  }
  return undefined;
}

export const isLive = ({ certification, revocation }: CheckedUserId): boolean =>
  certification !== undefined && !revocation;

/** Picks the primary user ID as OpenPGP.js does, so that other readers see the same expiry. */
export function standingOf(key: CheckedKey, userIds = key.userIds): Standing {
  const rank = ({ certification }: CheckedUserId): number =>
    (certification?.packet.isPrimaryUserID ? 2 ** 44 : 0) + Number(certification?.createdAt);
  const primaryUserId = userIds
    .filter(isLive)
    .sort((a, b) => rank(a) - rank(b))
    .at(-1);
  const selfSignature = key.primary.version === 6 ? key.direct : primaryUserId?.certification;
  const expiresAt = expiryUnder(key.primary, selfSignature, key.direct);
  return { primaryUserId, selfSignature, usage: usageOf(selfSignature), expiresAt };
}

/**
 * For an expired key that gpg takes as valid, the day that it shows. gpg goes by the user ID that
 * was signed last among those with an expiry, and not by the primary one.
 */
export function laterExpiryInGpg(key: CheckedKey): Date | undefined {
  if (key.primary.version !== 4 || !hasPassed(standingOf(key).expiresAt, key.now)) return undefined;
  const newest = key.userIds
    .filter(isLive)
    .flatMap(({ certification }) => (certification?.packet.keyExpirationTime ? certification : []))
    .sort((a, b) => Number(a.createdAt) - Number(b.createdAt))
    .at(-1);
  const expiresAt = expiryUnder(key.primary, newest, key.direct);
  return expiresAt && expiresAt > key.now ? expiresAt : undefined;
}
