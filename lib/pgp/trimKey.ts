import type { Input } from '@/lib/paste/input';
import { checkKey } from './checkKey';
import { factsOf } from './describeKeys';
import type { KeyFacts } from './keyFacts';
import { readCopies } from './readCopies';
import { trimCheckedKey } from './trimCheckedKey';
import type { TrimmedKey } from './trimmedKey';

export type TrimRequest = {
  fingerprint: string;
  copies: readonly (Input | undefined)[];
  /** The copy on chain. Its user IDs are the first choice, and revocations of its parts are kept. */
  stored?: Uint8Array;
  userIds?: readonly string[];
  now: Date;
};

/**
 * Merges and trims a key with no verdict, so that a revoked or expired one can be stored too.
 * `facts` are those of the whole merged key. Gives nothing when no copy holds that key.
 */
export async function trimKey(
  request: TrimRequest,
): Promise<(TrimmedKey & { facts: KeyFacts }) | undefined> {
  const { fingerprint, copies, userIds, now } = request;
  const certificate = await readCopies(fingerprint, [...copies, request.stored]);
  if (!certificate) return undefined;
  const key = await checkKey(certificate, now);
  const stored = await readCopies(fingerprint, [request.stored]);
  return { ...trimCheckedKey(key, { userIds, stored }), facts: factsOf(key) };
}
