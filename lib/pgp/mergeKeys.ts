import { armor } from '@/lib/packets/armor';
import { joinBytes } from '@/lib/packets/bytes';
import type { Input } from '@/lib/paste/input';
import { checkKey } from './checkKey';
import { factsOf } from './describeKeys';
import type { KeyFacts } from './keyFacts';
import { readCopies } from './readCopies';
import { writeRevokers, writePrimary, writeSubkey, writeUserId } from './writeKey';

export type MergedKey = { bytes: Uint8Array; armored: string; facts: KeyFacts };

/**
 * The key with this fingerprint, from all its copies: every user ID and subkey, each with its newest
 * valid self-signature and any revocation. Gives nothing when no copy holds that key.
 */
export async function mergeKeys(
  fingerprint: string,
  copies: readonly (Input | undefined)[],
  now: Date,
): Promise<MergedKey | undefined> {
  const certificate = await readCopies(fingerprint, copies);
  if (!certificate) return undefined;
  const key = await checkKey(certificate, now);
  const bytes = joinBytes([
    writePrimary(key),
    ...key.userIds.map((userId) => writeUserId(key, userId)),
    ...key.subkeys.map((subkey) => writeSubkey(key, subkey)),
    ...writeRevokers(key),
  ]);
  const armored = armor('PUBLIC KEY BLOCK', bytes, key.primary.version);
  return { bytes, armored, facts: factsOf(key) };
}
