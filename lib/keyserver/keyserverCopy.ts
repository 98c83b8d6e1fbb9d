import { keccak256 } from 'viem';
import type { Judgement } from '@/lib/claim/judgement';
import { fieldTextOf } from '@/lib/paste/fieldTextOf';
import type { describeKeys } from '@/lib/pgp/describeKeys';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { askEachKeyOnce } from './fetchKey';
import { fetchRevokers } from './fetchRevokers';

/** Two replies with the same `id` say the same. `key` is followed by any revoker's that it takes. */
export type KeyserverCopy = { id: string } & (
  | { status: 'found'; key: Uint8Array; facts: KeyFacts }
  | { status: 'missing' | 'rate-limited' | 'down' | 'silent'; key?: undefined; facts?: undefined }
);

/** Why the keyserver's copy is not enough for a claim. */
export type KeyserverGap =
  Exclude<KeyserverCopy['status'], 'found'> | 'no-user-id' | 'expired' | 'no-signing-subkey';

export async function fetchKeyserverCopy(
  tools: { describeKeys: typeof describeKeys; keyserverUrl: string },
  fingerprint: string,
  now: Date,
): Promise<KeyserverCopy> {
  const ask = askEachKeyOnce(tools.keyserverUrl);
  async function copyIn(key: Uint8Array): Promise<KeyserverCopy> {
    // Asked for a subkey's fingerprint, a keyserver answers with another primary key.
    const facts = (await tools.describeKeys(key, now)).find(
      (each) => each.fingerprint === fingerprint,
    );
    return facts
      ? { id: keccak256(key), status: 'found', key, facts }
      : { id: 'missing', status: 'missing' };
  }

  const reply = await ask(fingerprint);
  if (reply.status !== 'found') return { id: reply.status, status: reply.status };
  const copy = await copyIn(reply.key);
  const revokers = await fetchRevokers(ask, copy.facts);
  if (revokers.length === 0) return copy;
  return copyIn(new TextEncoder().encode([reply.key, ...revokers].map(fieldTextOf).join('\n')));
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
