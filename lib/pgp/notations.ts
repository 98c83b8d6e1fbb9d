import type { SignaturePacket } from 'openpgp';
import { hexOf } from '@/lib/packets/bytes';
import { isLive, type CheckedUserId } from './checkKey';
import type { ReadableText } from './trimmedKey';

const PROOF_NAMES = ['proof@thurin.id', 'proof@ariadne.id', 'proof@metacode.biz'];
/** Random bytes that OpenPGP.js and Sequoia add to every signature. */
const SALT_NAMES = ['salt@notations.openpgpjs.org', 'salt@notations.sequoia-pgp.org'];

const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

/** OpenPGP.js reads notations from the hashed area alone. */
export function proofNotationsOf(userId: CheckedUserId): { name: string; value: string }[] {
  const notations = isLive(userId) ? (userId.certification?.packet.rawNotations ?? []) : [];
  const proofs = notations.filter(({ name }) => PROOF_NAMES.includes(name));
  return proofs.map(({ name, value }) => ({ name, value: decode(value) }));
}

export function proofsOf(userId: CheckedUserId): string[] {
  return [...new Set(proofNotationsOf(userId).map(({ value }) => value))];
}

/** Bytes as the text that they are, or else in hex. */
export const textOf = (bytes: Uint8Array): string =>
  /[\p{Cc}\ufffd]/u.test(decode(bytes).trim()) ? hexOf(bytes) : decode(bytes);

/** The free text in a signature's hashed area, which no trimming can take out. */
export function disclosuresOf(packet: SignaturePacket, withProofs = true): ReadableText[] {
  const isListed = (name: string): boolean =>
    !SALT_NAMES.includes(name) && (withProofs || !PROOF_NAMES.includes(name));
  const revoker = packet.revocationKeyFingerprint;
  const found: [string, string | null][] = [
    ['Signer’s user ID', packet.signersUserID],
    ['Policy link', packet.policyURI],
    ['Preferred keyserver', packet.preferredKeyServer],
    ['Reason for revoking', packet.reasonForRevocationString],
    ['Key that may revoke this one', revoker && hexOf(revoker)],
    ...packet.rawNotations
      .filter(({ name }) => isListed(name))
      .map(({ name, value }): [string, string] => ['Notation', `${name}=${textOf(value)}`]),
    ...packet.unknownSubpackets.map(({ type, body }): [string, string] => [
      `Field ${type}`,
      textOf(body),
    ]),
  ];
  return found.flatMap(([label, text]) => (text ? [{ label, text }] : []));
}
