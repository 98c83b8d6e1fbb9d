import type { KeyFacts } from '@/lib/pgp/keyFacts';

/** The primary user ID, or else the first that is not revoked. */
export function nameOfKey(key?: KeyFacts): string | undefined {
  const live = key?.userIds.filter(({ revoked }) => !revoked) ?? [];
  return (live.find(({ primary }) => primary) ?? live[0])?.text;
}
