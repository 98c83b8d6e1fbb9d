import { joinBytes } from '@/lib/packets/bytes';
import { emailOf } from '@/lib/text/emailOf';
import { isLive, type CheckedKey, type CheckedSubkey, type CheckedUserId } from './checkKey';
import {
  chooseSubkeys,
  chooseUserIds,
  isOptional,
  keepsStanding,
  type SubkeyOptions,
} from './chooseParts';
import { disclosuresOf, proofsOf } from './notations';
import { hasPassed } from './selfSignatures';
import type { Signature } from './signature';
import type { ReadableText, Part, TrimmedKey } from './trimmedKey';
import { unusedPartsOf } from './unusedPartsOf';
import { writePrimary, writeSubkey, writeUserId } from './writeKey';

export type TrimOptions = SubkeyOptions & { userIds?: readonly string[] };

/** Only what a claim needs of a key. It works on a revoked or expired key too. */
export function trimCheckedKey(whole: CheckedKey, options: TrimOptions = {}): TrimmedKey {
  const { userIds, stored } = options;
  const key = withFewDoubts(whole);
  const chosen = new Set(chooseUserIds(key, userIds, stored));
  const revoked = key.userIds.filter((each) => each.revocation && stored?.userIds.has(each.text));
  const subkeys = chooseSubkeys(key, options);
  const kept = new Set([...chosen, ...revoked, ...subkeys]);

  const primaryLabel = `Primary key (${key.primary.algorithm}${key.revocation ? ', revoked' : ''})`;
  const pieces = [
    { label: primaryLabel, bytes: writePrimary(key), isKept: true },
    ...key.userIds.map((userId) => ({
      label: `${userId.revocation ? 'Revoked user ID' : 'User ID'} ${userId.text}`,
      // thurin.id shows any user ID that has a self-signature, revoked or not.
      bytes: writeUserId(key, userId.revocation ? { ...userId, certification: undefined } : userId),
      isKept: kept.has(userId),
    })),
    ...key.subkeys.map((subkey) => ({
      label: labelOf(subkey, key.now),
      bytes: writeSubkey(key, subkey),
      isKept: kept.has(subkey),
    })),
  ];
  const partsThat = (areKept: boolean): Part[] =>
    pieces
      .filter(({ isKept }) => isKept === areKept)
      .map(({ label, bytes }) => ({ label, bytes: bytes.length }));
  const keptProofs = new Set([...chosen].flatMap(proofsOf));

  return {
    bytes: joinBytes(pieces.filter(({ isKept }) => isKept).map(({ bytes }) => bytes)),
    userIds: key.userIds.filter(isLive).map((userId) => ({
      text: userId.text,
      email: emailOf(userId.text),
      proofs: proofsOf(userId),
      chosen: chosen.has(userId),
      bytes: writeUserId(key, userId).length,
    })),
    subkeys: key.subkeys
      .filter((subkey) => isOptional(subkey, key.now))
      .filter((subkey) => isOfUse(subkey) || stored?.subkeys.has(subkey.key.fingerprint))
      .map((subkey) => ({
        fingerprint: subkey.key.fingerprint,
        label: labelOf(subkey, key.now),
        usage: subkey.usage,
        chosen: kept.has(subkey),
        bytes: writeSubkey(key, subkey).length,
      })),
    parts: partsThat(true),
    leftOut: [...partsThat(false), ...unusedPartsOf(whole)],
    proofsLeftOut: [...new Set(key.userIds.flatMap(proofsOf))].filter((p) => !keptProofs.has(p)),
    disclosures: disclosuresIn(key, [...chosen], revoked, subkeys),
    keepsStanding: keepsStanding(key, [...chosen]),
  };
}

const isOfUse = ({ usage }: CheckedSubkey): boolean =>
  usage.includes('encrypt') || usage.includes('authenticate');

/** There may be any number of unchecked revocations, and one on a part is enough to warn a reader. */
function withFewDoubts(key: CheckedKey): CheckedKey {
  const few = <Part extends { unchecked: Signature[] }>(part: Part): Part => ({
    ...part,
    unchecked: part.unchecked.slice(0, 1),
  });
  return {
    ...few(key),
    designated: key.designated.map((each) => ({
      ...each,
      revocations: each.revocations.slice(0, 1),
    })),
    userIds: key.userIds.map(few),
    subkeys: key.subkeys.map(few),
  };
}

function labelOf({ key, usage, revocation, expiresAt }: CheckedSubkey, now: Date): string {
  const roles = { sign: 'Signing', encrypt: 'Encryption', authenticate: 'Authentication' };
  const role = usage.flatMap((each) => (each === 'certify' ? [] : [roles[each]]))[0] ?? 'Unused';
  const state = revocation ? ', revoked' : hasPassed(expiresAt, now) ? ', expired' : '';
  return `${role} subkey ${key.keyId} (${key.algorithm}${state})`;
}

function disclosuresIn(
  key: CheckedKey,
  chosen: CheckedUserId[],
  revoked: CheckedUserId[],
  subkeys: CheckedSubkey[],
): ReadableText[] {
  const within = (signature: Signature | undefined, withProofs = true): ReadableText[] =>
    [signature?.packet, signature?.packet.embeddedSignature].flatMap((packet) =>
      packet ? disclosuresOf(packet, withProofs) : [],
    );
  const all = [
    ...revoked.map(({ text }) => ({ label: 'Revoked user ID', text })),
    ...chosen.flatMap(({ certification }) => within(certification, false)),
    ...[
      key.direct,
      key.revocation,
      ...[key, ...chosen, ...subkeys].flatMap(({ unchecked }) => unchecked),
      ...key.designated.flatMap(({ designation, revocations }) => [designation, revocations[0]]),
      ...revoked.map(({ revocation }) => revocation),
      ...subkeys.flatMap((each) => [each.binding, each.revocation]),
    ].flatMap((signature) => within(signature)),
  ];
  return [...new Map(all.map((each) => [`${each.label}:${each.text}`, each])).values()];
}
