import { keccak256 } from 'viem';
import type { Judgement } from '@/lib/claim/judgement';
import type { describeKeys } from '@/lib/pgp/describeKeys';
import { partsNamed, type KeyFacts } from '@/lib/pgp/keyFacts';
import type { AskKeyserver } from './fetchKey';

/** Two replies with the same `id` say the same. */
export type KeyserverCopy = { id: string } & (
  | { status: 'found'; key: Uint8Array; facts: KeyFacts }
  | { status: 'missing' | 'rate-limited' | 'down' | 'silent'; key?: undefined; facts?: undefined }
);

/** Why the keyserver's copy is not enough for a claim. */
export type KeyserverGap =
  Exclude<KeyserverCopy['status'], 'found'> | 'no-user-id' | 'expired' | 'no-signing-subkey';

type Tools = { pgp: { describeKeys: typeof describeKeys }; askKeyserver: AskKeyserver; now: Date };

/** The keyserver's copy alone. `readKey` adds all the others. */
export async function fetchKeyserverCopy(
  { pgp, askKeyserver, now }: Tools,
  fingerprint: string,
): Promise<KeyserverCopy> {
  const reply = await askKeyserver(fingerprint);
  if (reply.status !== 'found') return { id: reply.status, status: reply.status };
  const served = await pgp.describeKeys(reply.key, now);
  const facts = served.find((each) => each.fingerprint === fingerprint);
  if (facts) return { id: keccak256(reply.key), status: 'found', key: reply.key, facts };
  // Asked for a subkey, a keyserver answers with its primary key. Any other reply is no answer.
  const status = served.some((key) => partsNamed(key, [fingerprint]).length > 0)
    ? 'missing'
    : 'down';
  return { id: status, status };
}

/** `judgement` is that of the signed message against this copy alone, once there is one. */
export function gapIn(copy: KeyserverCopy, judgement?: Judgement): KeyserverGap | undefined {
  if (copy.status !== 'found') return copy.status;
  // No other copy can mend a revocation.
  if (copy.facts.revoked) return undefined;
  if (copy.facts.userIds.length === 0) return 'no-user-id';
  if (copy.facts.expired || judgement?.verdict === 'key-expired') return 'expired';
  return judgement?.verdict === 'wrong-key' ? 'no-signing-subkey' : undefined;
}

/** The keyserver could not say whether the key is revoked. */
export function isOutage({ status }: KeyserverCopy): boolean {
  return status !== 'found' && status !== 'missing';
}
