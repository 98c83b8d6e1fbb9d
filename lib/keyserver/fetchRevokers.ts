import type { KeyFacts } from '@/lib/pgp/keyFacts';
import type { AskKeyserver } from './fetchKey';

/** A key can name any number. Revocations by the rest stay unchecked. */
const MAX_REVOKERS = 4;

/** The keys that it takes to check the revocations in `facts.mayBeRevokedBy`, as far as they are served. */
export async function fetchRevokers(ask: AskKeyserver, facts?: KeyFacts): Promise<Uint8Array[]> {
  const revokers = facts?.mayBeRevokedBy?.slice(0, MAX_REVOKERS) ?? [];
  const replies = await Promise.all(revokers.map((fingerprint) => ask(fingerprint)));
  return replies.flatMap((reply) => (reply.status === 'found' ? [reply.key] : []));
}
