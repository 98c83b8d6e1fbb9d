import {
  addNameOnlyUserId,
  addSigningSubkey,
  extendExpiry,
  newKey,
} from '@/lib/commands/gpgCommands';
import type { KeyFacts, SubkeyFacts } from '@/lib/pgp/keyFacts';
import { formatDate } from '@/lib/text/format';
import { ok, todo, unknown, type StepResult } from './check';

export const MAKE_A_KEY = 'Make a new one, with your own name and email in the command.';

/** Whether the key could sign a claim today. With `secrets`, whether it could on this computer. */
export function checkKeyHealth(key: KeyFacts, now: Date, secrets?: readonly string[]): StepResult {
  const { fingerprint, algorithm, expiresAt, revocation } = key;
  const named = `The key ${fingerprint}`;
  if (revocation) {
    return todo(`${named} was revoked on ${formatDate(revocation.at)}. ${MAKE_A_KEY}`, newKey());
  }
  if (!key.supported) {
    return todo(`${named} is ${algorithm}, which a claim cannot use. ${MAKE_A_KEY}`, newKey());
  }
  if (key.hasOtherCharset && key.userIds.every(({ revoked }) => revoked)) {
    const message = `${named} has a user ID that is not in UTF-8, and no other. Add one.`;
    return todo(message, addNameOnlyUserId(fingerprint, 'Your Name'));
  }
  if (key.userIds.every(({ revoked }) => revoked)) {
    return unknown(`${named} shows no user ID, and so neither its expiry nor what it may do.`);
  }

  const hasExpired = (subkey: SubkeyFacts): boolean =>
    !!subkey.expiresAt && subkey.expiresAt <= now;
  const isHere = (part: { fingerprint: string }): boolean =>
    secrets?.includes(part.fingerprint) ?? true;
  const subkeys = key.subkeys.filter(({ revoked, usage }) => !revoked && usage.includes('sign'));
  const signers = [
    ...(key.usage.includes('sign') ? [key] : []),
    ...subkeys.filter((each) => !hasExpired(each)),
  ];
  const lapsed = signers.some(isHere) ? [] : subkeys.filter(hasExpired).filter(isHere);
  const extendLapsed = lapsed
    .map((subkey) => extendExpiry(fingerprint, [subkey.fingerprint]))
    .slice(-1);
  const extend = isHere(key)
    ? 'Extend it'
    : 'Extend it on the computer that has the primary key, and import the public key from there';
  if (key.expired && expiresAt) {
    const inGpg = key.expiresInGpg
      ? ` gpg shows ${formatDate(key.expiresInGpg)}, because its user IDs disagree.`
      : '';
    const message = `${named} expired on ${formatDate(expiresAt)}.${inGpg} ${extend}: its fingerprint stays the same.`;
    return todo(message, extendExpiry(fingerprint), ...extendLapsed);
  }
  if (lapsed.length > 0) {
    return todo(`${named} has a signing subkey that has expired. ${extend}.`, ...extendLapsed);
  }
  if (!signers.some(isHere)) {
    const where = signers.length > 0 ? ' on this computer' : '';
    const message = `${named} has no part that can sign${where}. Add a signing subkey, on the computer that has the primary key.`;
    return todo(message, addSigningSubkey(fingerprint));
  }
  const until = expiresAt ? `until ${formatDate(expiresAt)}` : 'and never expires';
  return ok(`${named} (${algorithm}) can sign, ${until}.`);
}
