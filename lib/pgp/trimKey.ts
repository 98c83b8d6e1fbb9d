import type { Input } from '@/lib/paste/input';
import { checkKey } from './checkKey';
import { factsOf } from './describeKeys';
import type { KeyFacts } from './keyFacts';
import { readCopies } from './readCopies';
import { trimCheckedKey } from './trimCheckedKey';
import type { SubkeyPicks, TrimmedKey } from './trimmedKey';

export type TrimRequest = {
  fingerprint: string;
  copies: readonly (Input | undefined)[];
  /** The copy on chain. Its parts are the first choice, and their revocations are kept. */
  stored?: Uint8Array;
  /** When the claim that holds it was made. */
  claimedAt?: Date;
  userIds?: readonly string[];
  subkeys?: SubkeyPicks;
  now: Date;
};

/**
 * Merges and trims a key with no verdict, so that a revoked or expired one can be stored too.
 * `facts` are those of the whole merged key. Gives nothing when no copy holds that key.
 */
export async function trimKey(
  request: TrimRequest,
): Promise<(TrimmedKey & { facts: KeyFacts }) | undefined> {
  const { fingerprint, copies, userIds, subkeys, claimedAt, now } = request;
  const certificate = await readCopies(fingerprint, [...copies, request.stored]);
  if (!certificate) return undefined;
  const key = await checkKey(certificate, now);
  const stored = await readCopies(fingerprint, [request.stored]);
  return { ...trimCheckedKey(key, { userIds, subkeys, stored, claimedAt }), facts: factsOf(key) };
}
