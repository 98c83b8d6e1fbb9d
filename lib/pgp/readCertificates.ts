import { enums, UserIDPacket, readKeys } from 'openpgp';
import { equalBytes } from '@/lib/packets/bytes';
import { firstTagOf, packetAt, packetsOf, TAG, isWholePackets } from '@/lib/packets/framing';
import { decodeArmorBody } from '@/lib/paste/decodeArmorBody';
import { decodeText, utf8TextOf } from '@/lib/paste/decodeText';
import { findArmor } from '@/lib/paste/findArmor';
import { type Input, MAX_FILE_BYTES } from '@/lib/paste/input';
import {
  emptyCertificate,
  keysOf,
  MAX_UNREAD_SUBKEYS,
  mergeCertificates,
  type Certificate,
  type UnreadSubkey,
} from './certificate';
import { type KeyMaterial, readKeyMaterial } from './keyMaterial';
import { REVOCATION_TYPES, unreadRevocation } from './revocations';
import { readSignature, type Signature } from './signature';
import { splitKeyring } from './splitKeyring';

export type Keyring = {
  /** In order, with the copies of each key merged. */
  certificates: Certificate[];
  /** How many stretches of bytes were no readable key. */
  unreadable: number;
  /** The version of a key that is too old to read. */
  oldVersion?: number;
  holdsSecret: boolean;
  endMissing: boolean;
  checksumFails: boolean;
};

/** Where the bytes of a packet that is passed over are counted. */
type Skipped = keyof Certificate['skipped'] | UnreadSubkey;

const SKIPPED_AS: Record<number, keyof Certificate['skipped']> = {
  [TAG.userId]: 'userIds',
  [TAG.userAttribute]: 'photos',
  [TAG.publicSubkey]: 'other',
};

/** Every public key in a paste or a file. Nothing is verified here. */
export async function readCertificates(input: Input): Promise<Keyring> {
  const keyring: Keyring = {
    certificates: [],
    unreadable: 0,
    holdsSecret: false,
    endMissing: false,
    checksumFails: false,
  };
  if (input.length > MAX_FILE_BYTES) return keyring;
  const copies = new Map<string, Certificate[]>();
  const revocations: Signature[] = [];
  for (const block of blocksOf(input, keyring)) {
    for (const { bytes, ending } of splitKeyring(block)) {
      const certificate = await readEntry(bytes, keyring, revocations);
      if (!certificate) continue;
      certificate.ending = ending;
      const known = copies.get(certificate.primary.fingerprint);
      if (known) known.push(certificate);
      else copies.set(certificate.primary.fingerprint, [certificate]);
    }
  }
  for (const [first, ...others] of copies.values()) {
    if (first) keyring.certificates.push(mergeCertificates(first, others));
  }
  // A revocation certificate counts wherever it stands beside its key.
  const byKeyId = new Map(keyring.certificates.map((each) => [each.primary.keyId, each]));
  for (const revocation of revocations) byKeyId.get(revocation.issuer)?.signatures.push(revocation);
  addRevokerKeys(keyring.certificates);
  return keyring;
}

function addRevokerKeys(certificates: Certificate[]): void {
  const revoked = certificates.filter(({ foreignRevocations }) => foreignRevocations.length > 0);
  if (revoked.length === 0) return;
  const byKeyId = new Map(certificates.flatMap(keysOf).map((key) => [key.keyId, key]));
  for (const each of revoked) {
    each.revokerKeys = each.foreignRevocations.flatMap(({ issuer }) => byKeyId.get(issuer) ?? []);
  }
}

function* blocksOf(input: Input, keyring: Keyring): Generator<Uint8Array> {
  if (typeof input !== 'string' && firstTagOf(input) !== undefined) {
    yield input;
    return;
  }
  for (const { kind, body, closedBy } of findArmor(decodeText(input))) {
    if (kind === 'private-key') keyring.holdsSecret = true;
    if (kind !== 'public-key') continue;
    if (closedBy !== 'end') {
      keyring.endMissing = true;
      continue;
    }
    const { bytes, checksumFails } = decodeArmorBody(body);
    keyring.checksumFails ||= checksumFails;
    yield bytes;
  }
}

async function readEntry(
  bytes: Uint8Array,
  keyring: Keyring,
  strayRevocations: Signature[],
): Promise<Certificate | undefined> {
  let certificate: Certificate | undefined;
  // Where the signatures that follow belong: nowhere, after a packet that was passed over.
  let holder: Signature[] | undefined;
  let skipping: Skipped = 'other';
  for (const { tag, body, start, end } of packetsOf(bytes)) {
    const skip = (kind: Skipped): void => {
      if (typeof kind !== 'string') kind.bytes += end - start;
      else if (certificate) certificate.skipped[kind] += end - start;
    };
    if (tag === TAG.secretKey || tag === TAG.secretSubkey) {
      keyring.holdsSecret = true;
      return undefined;
    } else if (tag === TAG.publicKey) {
      const primary = await readKeyMaterial(body);
      if (body[0] === 2 || body[0] === 3) keyring.oldVersion = body[0];
      if (!primary) break;
      certificate = emptyCertificate(primary);
      holder = certificate.signatures;
    } else if (tag === TAG.signature) {
      const primary = certificate?.primary;
      const signature = readSignature(body) ?? (primary && unreadRevocation(body, primary));
      const isOwn = signature && primary && mayBeBy(signature, primary);
      if (isOwn && isAboutPrimary(signature)) certificate?.signatures.push(signature);
      else if (isOwn && holder) holder.push(signature);
      else skip(holder ? 'foreignSignatures' : skipping);
      if (!isOwn && signature?.type === enums.signature.keyRevocation) {
        strayRevocations.push(signature);
        certificate?.foreignRevocations.push(signature);
      }
    } else if (certificate && tag in SKIPPED_AS) {
      const isSigned = packetAt(bytes, end)?.tag !== tag;
      const part = isSigned ? await addPart(certificate, tag, body) : undefined;
      holder = part && 'signatures' in part ? part.signatures : undefined;
      skipping = part && 'bytes' in part ? part : (SKIPPED_AS[tag] ?? 'other');
      if (!holder) skip(skipping);
    } else {
      skip('other');
    }
  }
  const isRevocationAlone = firstTagOf(bytes) === TAG.signature && strayRevocations.length > 0;
  if (!certificate && !isRevocationAlone) keyring.unreadable++;
  return certificate;
}

/** A signature need not name its issuer, and a revocation must not be lost for that. */
const mayBeBy = ({ issuer, type }: Signature, { keyId }: KeyMaterial): boolean =>
  issuer === keyId || (/^0*$/.test(issuer) && REVOCATION_TYPES.includes(type));

const isAboutPrimary = ({ type }: Signature): boolean =>
  type === enums.signature.keyRevocation || type === enums.signature.key;

/** Gives the part, unless it is of no use. */
async function addPart(
  certificate: Certificate,
  tag: number,
  body: Uint8Array,
): Promise<{ signatures: Signature[] } | UnreadSubkey | undefined> {
  const { userIds, subkeys, unreadSubkeys } = certificate;
  if (tag === TAG.publicSubkey) {
    const key = await readKeyMaterial(body);
    if (key?.packet) return entryIn(subkeys, key.fingerprint, { key, signatures: [] });
    if (!key || unreadSubkeys.size >= MAX_UNREAD_SUBKEYS) return undefined;
    return entryIn(unreadSubkeys, key.fingerprint, { key, bytes: 0 });
  }
  if (tag !== TAG.userId) return undefined;
  const packet = readUserId(body);
  if (packet) return entryIn(userIds, packet.userID, { packet, body, signatures: [] });
  certificate.hasOtherCharset ||= utf8TextOf(body) === undefined;
  return undefined;
}

function entryIn<Part>(parts: Map<string, Part>, name: string, fresh: Part): Part {
  const part = parts.get(name) ?? fresh;
  parts.set(name, part);
  return part;
}

function readUserId(body: Uint8Array): UserIDPacket | undefined {
  const packet = new UserIDPacket();
  try {
    packet.read(body);
  } catch {
    return undefined;
  }
  // OpenPGP.js verifies the text and not the bytes, so only UTF-8 that survives the trip will do.
  return equalBytes(packet.write(), body) ? packet : undefined;
}

const FIRST_BYTES = [0x98, 0x99, 0x9a, 0xc6];

/** Whether this is one binary public key and nothing else, which plain OpenPGP.js reads. */
export async function isPlainKey(input: Input): Promise<boolean> {
  if (typeof input === 'string' || !FIRST_BYTES.includes(input[0] ?? 0)) return false;
  if (!isWholePackets(input)) return false;
  try {
    return (await readKeys({ binaryKeys: input })).length === 1;
  } catch {
    return false;
  }
}
