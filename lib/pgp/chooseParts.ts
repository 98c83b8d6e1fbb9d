import type { Certificate } from './certificate';
import {
  isLive,
  standingOf,
  type CheckedKey,
  type CheckedSubkey,
  type CheckedUserId,
} from './checkKey';
import { emailOf, proofsOf } from './notations';
import { hasPassed } from './selfSignatures';

/** A version 4 key's expiry and usage stand on its user IDs, which need not agree. */
export function keepsStanding(key: CheckedKey, userIds: CheckedUserId[]): boolean {
  const [whole, part] = [standingOf(key), standingOf(key, userIds)];
  return (
    whole.expiresAt?.getTime() === part.expiresAt?.getTime() &&
    (part.usage.includes('sign') || !whole.usage.includes('sign'))
  );
}

/** The `wanted` user IDs, or else those that the stored copy holds, or else the best one. */
export function chooseUserIds(
  key: CheckedKey,
  wanted?: readonly string[],
  stored?: Certificate,
): CheckedUserId[] {
  const live = key.userIds.filter(isLive);
  if (wanted) return live.filter(({ text }) => wanted.includes(text));
  const kept = live.filter(({ text }) => stored?.userIds.has(text));
  if (kept.length > 0 && keepsStanding(key, kept)) return kept;

  const { primaryUserId } = standingOf(key);
  const rank = (userId: CheckedUserId): number =>
    proofsOf(userId).length * 4 + (emailOf(userId.text) ? 0 : 2) + Number(userId === primaryUserId);
  const best = live
    .map((userId) => ({ userId, rank: rank(userId) }))
    .sort((a, b) => b.rank - a.rank)
    .find(({ userId }) => keepsStanding(key, [...kept, userId]))?.userId;
  return live.filter((userId) => userId === best || kept.includes(userId));
}

const signs = ({ usage, key }: CheckedSubkey): boolean => usage.includes('sign') && key.supported;

const isValid = ({ revocation, expiresAt }: CheckedSubkey, now: Date): boolean =>
  !revocation && !hasPassed(expiresAt, now);

export const isValidSigner = (subkey: CheckedSubkey, now: Date): boolean =>
  signs(subkey) && isValid(subkey, now);

/** The valid signing subkeys, the newest valid one that encrypts, and stored ones now revoked. */
export function chooseSubkeys(key: CheckedKey, stored?: Certificate): CheckedSubkey[] {
  const encrypting = key.subkeys
    .filter((subkey) => isValid(subkey, key.now) && subkey.usage.includes('encrypt'))
    .sort((a, b) => a.key.createdAt.getTime() - b.key.createdAt.getTime())
    .at(-1);
  // An ended key keeps the subkey that signed, so that its claim reads as ended and not as forged.
  const hasEnded = key.revocation !== undefined || hasPassed(standingOf(key).expiresAt, key.now);
  return key.subkeys.filter((subkey) => {
    const isStored = stored?.subkeys.has(subkey.key.fingerprint) ?? false;
    if (isStored && (subkey.revocation || (signs(subkey) && hasEnded))) return true;
    return subkey === encrypting || isValidSigner(subkey, key.now);
  });
}
