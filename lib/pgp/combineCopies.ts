import { joinBytes } from '@/lib/packets/bytes';
import { packetsOf, TAG } from '@/lib/packets/framing';
import type { Input } from '@/lib/paste/input';
import { type CheckedKey, checkKey } from './checkKey';
import { type MergedKey, mergeKeys } from './mergeKeys';
import { readCopies } from './readCopies';
import { writePart, writePrimary, writeRevokers } from './writeKey';

/** The copies of one key, by how far each is believed. */
export type SortedCopies = {
  /** These count whole. */
  current: readonly Input[];
  /** Binary copies that bring back no user ID which the current ones have dropped. */
  earlier: readonly Uint8Array[];
  /** Anyone may have made these up, so only the revocations in them that verify count. */
  untrusted: readonly Uint8Array[];
  /** The keys of designated revokers. */
  revokers: readonly Uint8Array[];
};

export type CombinedKey = {
  /** All that counts, to merge into a copy that is being judged. */
  copies: Input[];
  merged?: MergedKey;
  /** The designated revokers whose keys would settle a revocation in any of the copies. */
  wantedRevokers: string[];
};

const KEY_REVOCATION = 0x20;

export async function combineCopies(
  fingerprint: string,
  { current, earlier, untrusted, revokers }: SortedCopies,
  now: Date,
): Promise<CombinedKey> {
  const userIdsIn = async (inputs: readonly Input[]): Promise<Set<string>> =>
    new Set((await readCopies(fingerprint, inputs))?.userIds.keys());
  const kept = earlier.length > 0 ? await userIdsIn(current) : new Set<string>();
  const copies = [
    ...current,
    ...earlier.map((copy) => (kept.size > 0 ? withUserIds(copy, kept) : copy)),
    ...revokers,
  ];
  const all = untrusted.length > 0 && (await readCopies(fingerprint, [...copies, ...untrusted]));
  const checked = all ? await checkKey(all, now) : undefined;
  if (checked) copies.push(...revocationsIn(checked, await userIdsIn(copies)));

  const merged = await mergeKeys(fingerprint, copies, now);
  const wanted = new Set(merged?.facts.mayBeRevokedBy);
  for (const { by, revoker } of checked?.designated ?? []) if (!revoker) wanted.add(by);
  return { copies, merged, wantedRevokers: [...wanted] };
}

function withUserIds(copy: Uint8Array, kept: Set<string>): Uint8Array {
  const packets: Uint8Array[] = [];
  let isKept = true;
  for (const { tag, body, start, end } of packetsOf(copy)) {
    if (tag === TAG.userId) isKept = kept.has(new TextDecoder().decode(body));
    if (tag === TAG.publicSubkey) isKept = true;
    // A revocation of the whole key counts wherever it stands.
    const revokesKey = tag === TAG.signature && [body[1], body[2]].includes(KEY_REVOCATION);
    if (isKept || revokesKey) packets.push(copy.subarray(start, end));
  }
  return joinBytes(packets);
}

/** A copy that holds the key's verified revocations and nothing more, if it has any. */
function revocationsIn(key: CheckedKey, knownUserIds: Set<string>): Uint8Array[] {
  const { primary } = key;
  const parts = [
    ...key.userIds
      .filter(({ revocation, text }) => revocation && knownUserIds.has(text))
      .map(({ body, revocation }) => writePart(primary, TAG.userId, body, [revocation])),
    ...key.subkeys
      .filter(({ revocation }) => revocation)
      .map(({ key, revocation }) => writePart(primary, TAG.publicSubkey, key.body, [revocation])),
  ];
  if (!key.revocation && parts.length === 0) return [];
  const designated = key.designated.filter(({ revoker }) => revoker);
  const bare = writePrimary({ ...key, direct: undefined, unchecked: [], designated });
  return [joinBytes([bare, ...parts, ...writeRevokers(key)])];
}
