import { decodeArmorBody } from './decodeArmorBody';
import { decodeText } from './decodeText';
import { findArmor, hasArmorLine } from './findArmor';
import { findGpgError } from './findGpgError';
import { holdsPrivateKey } from './holdsPrivateKey';
import type { Input } from './input';
import { MAX_FILE_BYTES } from './limits';
import { firstTagOf, packetAt, TAG } from './packets';
import { plainText, unescapeText } from './plainText';
import { readListing } from './readListing';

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

export function identifyPaste(input: Input): PasteKind {
  if (input.length > MAX_FILE_BYTES) return 'too-large';
  if (holdsPrivateKey(input)) return 'private-key';
  const binary = typeof input === 'string' ? undefined : kindOfPackets(input);
  if (binary) return binary;

  const text = plainText(unescapeText(decodeText(input))).trim();
  if (!text) return 'empty';
  if (text.startsWith('{') && text.includes('"signet-attestation"')) return 'attestation';
  const [section] = findArmor(text);
  if (section?.kind === 'public-key') {
    const isRevocation = kindOfPackets(decodeArmorBody(section.body).bytes) === 'revocation';
    return isRevocation ? 'revocation' : 'public-key';
  }
  if (section) return section.kind;
  if (hasArmorLine(text)) return 'armor-end';
  if (/(?:ssh-(?:rsa|dss|ed25519)|ecdsa-sha2-nistp\d{3})\S{0,16} AAAA|BEGIN SSH/.test(text)) {
    return 'ssh-key';
  }
  if (readListing(text).length > 0) return 'listing';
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
