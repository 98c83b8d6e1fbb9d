import { emailOf } from '@/lib/text/emailOf';
import type { Certificate } from './certificate';
import {
  isLive,
  standingOf,
  type CheckedKey,
  type CheckedSubkey,
  type CheckedUserId,
} from './checkKey';
import { proofsOf } from './notations';
import { hasPassed } from './selfSignatures';
import type { SubkeyPicks } from './trimmedKey';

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

export type SubkeyOptions = {
  subkeys?: SubkeyPicks;
  stored?: Certificate;
  /** When the claim that holds `stored` was made. */
  claimedAt?: Date;
};

/** Whether it is for the person to say if this subkey is published. */
export const isOptional = (subkey: CheckedSubkey, now: Date): boolean =>
  isValid(subkey, now) && !signs(subkey);

/**
 * The valid signing subkeys, and stored ones now revoked. Of the rest, those that were picked, or else
 * those that are stored and the newest that encrypts.
 */
export function chooseSubkeys(key: CheckedKey, options: SubkeyOptions): CheckedSubkey[] {
  const { subkeys: picks, stored, claimedAt } = options;
  const isStored = ({ key }: CheckedSubkey): boolean => !!stored?.subkeys.has(key.fingerprint);
  const encrypting = key.subkeys.filter(({ usage }) => usage.includes('encrypt'));
  const newest = encrypting
    .filter((subkey) => isValid(subkey, key.now))
    .sort((a, b) => a.key.createdAt.getTime() - b.key.createdAt.getTime())
    .at(-1);
  // A claim that could have held one and holds none is so by its owner's choice.
  const wasLeftOut =
    newest && claimedAt && newest.key.createdAt <= claimedAt && !encrypting.some(isStored);
  // An ended key keeps the subkey that signed, so that its claim reads as ended and not as forged.
  const hasEnded = key.revocation !== undefined || hasPassed(standingOf(key).expiresAt, key.now);
  return key.subkeys.filter((subkey) => {
    if (isStored(subkey) && (subkey.revocation || (signs(subkey) && hasEnded))) return true;
    if (!isOptional(subkey, key.now)) return isValidSigner(subkey, key.now);
    const byDefault = isStored(subkey) || (subkey === newest && !wasLeftOut);
    return picks?.[subkey.key.fingerprint] ?? byDefault;
  });
}
