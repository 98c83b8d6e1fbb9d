import { firstTagOf, packetAt, TAG } from '@/lib/packets/framing';
import { decodeArmorBody } from './decodeArmorBody';
import { findArmor, hasArmorLine } from './findArmor';
import { findGpgError } from './findGpgError';
import { holdsPrivateKey } from './holdsPrivateKey';
import { type Input, MAX_FILE_BYTES } from './input';
import { plainTextOf } from './plainText';
import { readListing, type ListedKey } from './readListing';

export type PasteKind =
  | 'empty'
  | 'too-large'
  | 'private-key'
  | 'public-key'
  | 'revocation'
  | 'signed-message'
  /** A signature with no text. */
  | 'signature'
  /** Encrypted, or made with `--sign`. */
  | 'message'
  /** Armor whose first line is lost. */
  | 'armor-end'
  | 'attestation'
  | 'ssh-key'
  | 'listing'
  | 'gpg-error'
  | 'command'
  | 'statement'
  | 'unknown';

const KEY_REVOCATION = 0x20;

/** Armor any longer is no revocation certificate, so it is not decoded to find out. */
const MAX_REVOCATION_LENGTH = 65_536;

/** `text` is the paste made plain, and `keys` what it lists. Both are empty where they were not needed. */
export type ExaminedPaste = { kind: PasteKind; text: string; keys: ListedKey[] };

export function identifyPaste(input: Input): PasteKind {
  return examinePaste(input).kind;
}

export function examinePaste(input: Input): ExaminedPaste {
  const unread = (kind: PasteKind): ExaminedPaste => ({ kind, text: '', keys: [] });
  if (input.length > MAX_FILE_BYTES) return unread('too-large');
  const binary = typeof input === 'string' ? undefined : kindOfPackets(input);
  const text = binary ? '' : plainTextOf(input).trim();
  if (holdsPrivateKey(input, text)) return unread('private-key');
  if (binary) return unread(binary);

  const marked = kindByMarks(text);
  if (marked) return { kind: marked, text, keys: [] };
  const keys = readListing(text);
  return { kind: keys.length > 0 ? 'listing' : kindByWords(text), text, keys };
}

function kindByMarks(text: string): PasteKind | undefined {
  if (!text) return 'empty';
  if (text.startsWith('{') && text.includes('"signet-attestation"')) return 'attestation';
  const [section] = findArmor(text);
  if (section?.kind === 'public-key') {
    const isRevocation =
      section.body.length < MAX_REVOCATION_LENGTH &&
      kindOfPackets(decodeArmorBody(section.body).bytes) === 'revocation';
    return isRevocation ? 'revocation' : 'public-key';
  }
  if (section) return section.kind;
  if (hasArmorLine(text)) return 'armor-end';
  if (/(?:ssh-(?:rsa|dss|ed25519)|ecdsa-sha2-nistp\d{3})\S{0,16} AAAA|BEGIN SSH/.test(text)) {
    return 'ssh-key';
  }
  return undefined;
}

function kindByWords(text: string): PasteKind {
  if (findGpgError(text)) return 'gpg-error';
  if (/\bgpg2?(?:\.exe)? [-\u2013\u2014]/.test(text)) return 'command';
  return /I control the (?:Ethereum address|GPG key)/i.test(text) ? 'statement' : 'unknown';
}

function kindOfPackets(bytes: Uint8Array): PasteKind | undefined {
  const tag = firstTagOf(bytes);
  if (tag === undefined) return undefined;
  if (tag === TAG.publicKey) return 'public-key';
  if (tag !== TAG.signature) return 'message';
  return packetAt(bytes, 0)?.body[1] === KEY_REVOCATION ? 'revocation' : 'signature';
}
