import type { SignaturePacket } from 'openpgp';
import { type Packet, packetsOf, TAG } from '@/lib/packets/framing';
import { decodeArmorBody } from '@/lib/paste/decodeArmorBody';
import { findArmor } from '@/lib/paste/findArmor';
import { readKeyMaterial } from './keyMaterial';
import { disclosuresOf, textOf } from './notations';
import { readSignature } from './signature';
import type { Part, ReadableText } from './trimmedKey';

/** All that is in bytes which someone else prepared, whether or not it verifies or is of any use. */
export type Contents = {
  /** They add up to the bytes. */
  parts: Part[];
  userIds: string[];
  /** JPEG images. */
  photos: Uint8Array[];
  /** Everything else that can be read, proofs included. */
  texts: ReadableText[];
};

/** The issuer's key ID, a subkey's back-signature and the issuer's fingerprint, with the most bytes of each. */
const USUAL_FIELDS: Record<number, number> = { 16: 8, 32: Infinity, 33: 33 };
/** A photo's subpacket has a length of up to 5 bytes, a type and a header of 16. */
const LONGEST_PHOTO_HEADER = 22;
const USUAL_LINE = /^(|-----.*-----|Hash: [\w, -]+|I control the Ethereum address: \w+|[\w+/=]+)$/i;

/** Goes through every packet, where a reader of keys passes over what it has no use for. */
export async function listContents(key: Uint8Array, signature?: Uint8Array): Promise<Contents> {
  const contents: Contents = { parts: [], userIds: [], photos: [], texts: [] };
  if (signature) {
    contents.parts.push({ label: 'Signed statement', bytes: signature.length });
    contents.texts.push(...textsInStatement(signature));
  }
  let primaryId: string | undefined;
  for (const packet of packetsOf(key)) {
    const bytes = packet.end - packet.start;
    const last = contents.parts.at(-1);
    if (packet.tag === TAG.signature && last) {
      last.bytes += bytes;
      contents.texts.push(...textsInSignature(packet.body, primaryId));
    } else {
      primaryId ??= (await readKeyMaterial(packet.body))?.keyId;
      contents.parts.push({ label: await addPart(contents, packet), bytes });
    }
  }
  const once = new Map(contents.texts.map((each) => [`${each.label}:${each.text}`, each]));
  return { ...contents, texts: [...once.values()] };
}

/** Gives the part's label. */
async function addPart(
  { userIds, photos, texts }: Contents,
  { tag, body }: Packet,
): Promise<string> {
  if (tag === TAG.userId) {
    const text = new TextDecoder().decode(body);
    userIds.push(text);
    return `User ID ${text}`;
  }
  const key =
    tag === TAG.publicKey || tag === TAG.publicSubkey ? await readKeyMaterial(body) : undefined;
  if (key) {
    const extra = body.subarray(key.body.length);
    if (extra.length > 0) texts.push({ label: 'After a key', text: textOf(extra) });
    return `${tag === TAG.publicKey ? 'Primary key' : `Subkey ${key.keyId}`} (${key.algorithm})`;
  }
  const image = body.findIndex((byte, at) => byte === 0xff && body[at + 1] === 0xd8);
  if (tag === TAG.userAttribute && image >= 0 && image <= LONGEST_PHOTO_HEADER) {
    photos.push(body.slice(image));
    return 'Photo';
  }
  texts.push({ label: `Packet of type ${tag}`, text: textOf(body) });
  return 'Other data';
}

function textsInStatement(stored: Uint8Array): ReadableText[] {
  const within = (bytes: Uint8Array): ReadableText[] =>
    [...packetsOf(bytes)].flatMap(({ body }) => textsInSignature(body));
  const text = new TextDecoder().decode(stored);
  if (!text.startsWith('-')) return within(stored);
  const remarks = text.split('\n').filter((line) => !USUAL_LINE.test(line.trim()));
  return [
    ...remarks.map((line) => ({ label: 'In the signed message', text: line.trim() })),
    ...findArmor(text).flatMap(({ kind, body }) =>
      kind === 'signature' ? within(decodeArmorBody(body).bytes) : [],
    ),
  ];
}

function textsInSignature(body: Uint8Array, primaryId?: string): ReadableText[] {
  const signature = readSignature(body);
  if (!signature) return [{ label: 'A signature that cannot be read', text: textOf(body) }];
  const { packet, issuer } = signature;
  const isForeign = primaryId !== undefined && issuer !== primaryId;
  return [
    ...(isForeign ? [{ label: 'A signature by the key', text: issuer }] : []),
    ...[packet, packet.embeddedSignature].flatMap((each) => (each ? textsInFields(each) : [])),
  ];
}

function textsInFields(packet: SignaturePacket): ReadableText[] {
  const unusual = packet.unhashedSubpackets.filter(
    ({ type, body }) => body.length > (USUAL_FIELDS[type] ?? 0),
  );
  return [
    ...disclosuresOf(packet),
    ...unusual.map(({ type, body }) => ({ label: `Unsigned field ${type}`, text: textOf(body) })),
  ];
}
