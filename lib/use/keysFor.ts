import { type ClaimedKey, chooseKeys } from '@/lib/identity/chooseKeys';
import type { CheckedClaim, Identity } from '@/lib/identity/identity';
import type { findParts, Lack, PartUsage, UsablePart } from '@/lib/pgp/findParts';

/** `export` is the whole key, for gpg. */
export type Use = PartUsage | 'export';

export type KeyInUse = ClaimedKey & {
  /** The key or subkeys that serve. To export a key, that is its primary key. */
  parts: [UsablePart, ...UsablePart[]];
  isRecent: boolean;
};

export type KeyRefusal =
  | { reason: 'keyserver-unreachable' }
  | { reason: 'shared-key-id'; fingerprints: string[] }
  /** `claim` is the genuine claim that comes nearest, if there is one. */
  | { reason: 'no-good-claim'; claim?: CheckedClaim }
  | { reason: 'no-part'; usage: PartUsage; fingerprint: string; lack: Lack };

/** `others` are the fingerprints of the good keys that are not among `keys`. */
export type KeysInUse = { keys: [KeyInUse, ...KeyInUse[]]; others: string[] };

type Options = {
  /** It is passed in, so that a page can run it in a worker. */
  findParts: typeof findParts;
  now: Date;
  /** The claim that the person has picked, where they were shown several. */
  picked?: CheckedClaim;
};

/** Whoever steals a wallet can claim a key of their own, and its owner needs time to notice. */
export const RECENT_DAYS = 7;
const DAY_MS = 86_400_000;

/** For logins, every good key that has a part for them. For all else, the newest such key alone. */
export async function keysFor(
  identity: Identity,
  use: Use,
  { findParts, now, picked }: Options,
): Promise<KeysInUse | KeyRefusal> {
  const genuine = identity.claims.filter(({ details }) => details);
  // Ended claims count too, or a look-alike would take over once the true key was withdrawn.
  const fingerprints = [...new Set(genuine.map(({ fingerprint }) => fingerprint))];
  if (identity.query.kind === 'key-id' && fingerprints.length > 1) {
    return { reason: 'shared-key-id', fingerprints };
  }
  const claims = picked ? [picked] : genuine;
  const chosen = chooseKeys({ ...identity, claims });
  if (chosen === 'keyserver-unreachable') return { reason: chosen };

  const usable: KeyInUse[] = [];
  let refusal: KeyRefusal | undefined;
  for (const { key, claim } of chosen.good) {
    const { fingerprint, createdAt } = claim;
    const isRecent = Number(now) - Number(createdAt) < RECENT_DAYS * DAY_MS;
    if (use === 'export') {
      usable.push({ key, claim, isRecent, parts: [{ fingerprint }] });
      continue;
    }
    const found = await findParts(key, use, now);
    if ('parts' in found) usable.push({ key, claim, isRecent, ...found });
    else refusal ??= { reason: 'no-part', usage: use, fingerprint, ...found };
  }
  const [first, ...rest] = usable;
  if (!first) return refusal ?? { reason: 'no-good-claim', claim: nearestOf(claims) };
  if (use === 'authenticate') return { keys: [first, ...rest], others: [] };
  const others = chosen.good.map(({ claim }) => claim.fingerprint);
  return { keys: [first], others: others.filter((each) => each !== first.claim.fingerprint) };
}

function nearestOf(claims: readonly CheckedClaim[]): CheckedClaim | undefined {
  return claims.findLast(({ state }) => state === 'active') ?? claims.at(-1);
}
