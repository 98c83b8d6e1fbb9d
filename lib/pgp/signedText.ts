import { enums, LiteralDataPacket, readCleartextMessage } from 'openpgp';
import { armor } from '@/lib/packets/armor';
import { firstTagOf, isWholePackets, otherVersionOf, packetsOf, TAG } from '@/lib/packets/framing';
import { decodeArmorBody } from '@/lib/paste/decodeArmorBody';
import { decodeText } from '@/lib/paste/decodeText';
import { findArmor } from '@/lib/paste/findArmor';
import { type Input, MAX_FILE_BYTES } from '@/lib/paste/input';
import { signedTextsOf } from '@/lib/paste/signedTextsOf';
import type { KeyMaterial } from './keyMaterial';
import { isSignedBy, readSignature, type Signature } from './signature';

/** A signature, and the texts that it may be over. Nothing is verified yet. */
export type SignedText = { signature: Signature; texts: string[]; notDashEscaped?: boolean };

export type SignedTexts = {
  found: SignedText[];
  /** The version of a signature that is not 4 or 6. */
  otherVersion?: number;
  endMissing?: boolean;
  checksumFails?: boolean;
};

/** A paste may hold earlier tries, and gpg.conf may add signers. Only so many are looked at. */
export const MAX_SIGNATURES = 8;
const CLEARSIGNED = '-----BEGIN PGP SIGNED MESSAGE-----';
const HASH_NAMES: Record<number, string> = {
  1: 'MD5',
  2: 'SHA1',
  3: 'RIPEMD160',
  8: 'SHA256',
  9: 'SHA384',
  10: 'SHA512',
  11: 'SHA224',
  12: 'SHA3-256',
  14: 'SHA3-512',
};

/** The last messages in a paste, last first. A bare signature packet is taken to be over `implied`. */
export function readSignedTexts(
  input: Input,
  implied: string,
  limit = MAX_SIGNATURES,
): SignedTexts {
  const result: SignedTexts = { found: [] };
  if (input.length > MAX_FILE_BYTES) return result;
  if (isBarePacket(input)) return addSignatures(result, input, { texts: [implied] }, limit);
  const sections = findArmor(decodeText(input));
  let messages = 0;
  for (let at = sections.length - 1; at >= 0 && messages < limit; at--) {
    const [message, signature] = [sections[at], sections[at + 1]];
    if (message?.kind !== 'signed-message') continue;
    messages++;
    if (signature?.kind !== 'signature' || signature.closedBy !== 'end') {
      result.endMissing = true;
      continue;
    }
    const { bytes, checksumFails } = decodeArmorBody(signature.body);
    result.checksumFails ||= checksumFails;
    const notDashEscaped = message.body.slice(0, 1024).includes('NotDashEscaped:');
    addSignatures(
      result,
      bytes,
      { texts: signedTextsOf(message, signature), notDashEscaped },
      limit,
    );
  }
  return result;
}

/** Reads bytes from the chain with plain OpenPGP.js, repairing nothing. The first signature counts. */
export async function readStoredText(input: Input, implied: string): Promise<SignedTexts> {
  const first = (bytes: Uint8Array, text: string): SignedTexts => {
    const packets = [...packetsOf(bytes)];
    if (!isWholePackets(bytes) || packets.some(({ tag }) => tag !== TAG.signature)) {
      return { found: [] };
    }
    const isReadable = packets.slice(1).every(({ body }) => readSignature(body));
    return addSignatures({ found: [] }, bytes.subarray(0, isReadable ? packets[0]?.end : 0), {
      texts: [text],
    });
  };
  if (isBarePacket(input)) return first(input, implied);
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    const cleartextMessage = typeof input === 'string' ? input : decoder.decode(input);
    if (!cleartextMessage.startsWith(CLEARSIGNED)) return { found: [] };
    const message = await readCleartextMessage({ cleartextMessage });
    const { signature } = message as unknown as { signature: { write: () => Uint8Array } };
    return first(signature.write(), message.getText());
  } catch {
    return { found: [] };
  }
}

const isBarePacket = (input: Input): input is Uint8Array =>
  typeof input !== 'string' && firstTagOf(input) === TAG.signature;

function addSignatures(
  result: SignedTexts,
  bytes: Uint8Array,
  over: Omit<SignedText, 'signature'>,
  limit = MAX_SIGNATURES,
): SignedTexts {
  for (const { tag, body } of packetsOf(bytes)) {
    if (tag !== TAG.signature || result.found.length === limit) break;
    const signature = readSignature(body);
    if (signature) result.found.push({ signature, ...over });
    else result.otherVersion ??= otherVersionOf(body);
  }
  return result;
}

/** The text that `signer` signed. */
export async function findSignedText(
  { signature, texts }: SignedText,
  signer: KeyMaterial,
): Promise<string | undefined> {
  // A signature of another type covers other bytes, or none at all.
  if (signature.type !== enums.signature.text && signature.type !== enums.signature.binary) {
    return undefined;
  }
  for (const text of texts) {
    const data = Object.assign(new LiteralDataPacket(), { text: text.replaceAll('\n', '\r\n') });
    if (await isSignedBy(signer, signature.packet, data)) return text;
  }
  return undefined;
}

export function hashNameOf({ packet }: Signature): string {
  return HASH_NAMES[packet.hashAlgorithm ?? 0] ?? `hash algorithm ${packet.hashAlgorithm}`;
}

export function hasStrongHash(signature: Signature): boolean {
  const name = hashNameOf(signature);
  // OpenPGP.js wants at least 256 bits under a signature on any curve.
  if (name === 'SHA224')
    return (signature.packet.publicKeyAlgorithm ?? 0) <= enums.publicKey.rsaSign;
  return name.startsWith('SHA') && name !== 'SHA1';
}

/** OpenPGP.js has no RSA padding for SHA-3, so it would call a good signature bad. */
export function hasKnownHash(signature: Signature): boolean {
  const { hashAlgorithm, publicKeyAlgorithm } = signature.packet;
  const isRsa = (publicKeyAlgorithm ?? 0) <= enums.publicKey.rsaSign;
  return (hashAlgorithm ?? 0) in HASH_NAMES && !(isRsa && hashNameOf(signature).includes('SHA3-'));
}

/** Well-formed clearsigned text (RFC 9580, 7). Version 6 signatures take no Hash header. */
export function writeClearsigned(text: string, signature: Signature, packet: Uint8Array): string {
  const { version } = signature.packet;
  const header = version === 4 ? `Hash: ${hashNameOf(signature)}\n` : '';
  const escaped = text.replace(/^-/gm, '- -');
  return `${CLEARSIGNED}\n${header}\n${escaped}\n${armor('SIGNATURE', packet, version)}`;
}
