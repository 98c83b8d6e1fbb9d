import type { describeKeys } from '@/lib/pgp/describeKeys';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { formatDate } from '@/lib/text/format';

/** A `loss` is a proof or a revocation that readers of the chain would no longer see. */
export type KeyChange = { what: string; subject: string; loss?: true };

type Part = { id: string; revoked: boolean; expiresAt?: Date | null };

const expiryOf = (date?: Date | null): string => (date ? formatDate(date) : 'never');

export async function compareCopies(
  pgp: { describeKeys: typeof describeKeys },
  stored: Uint8Array,
  next: Uint8Array,
  now: Date,
): Promise<KeyChange[]> {
  const [[before], [after]] = await Promise.all([
    pgp.describeKeys(stored, now),
    pgp.describeKeys(next, now),
  ]);
  return after ? keyChanges(before, after) : [];
}

/** What a reader would notice between the stored copy of a key and the next. */
export function keyChanges(before: KeyFacts | undefined, after: KeyFacts): KeyChange[] {
  const proofs = (key?: KeyFacts): string[] => [
    ...new Set(key?.userIds.flatMap((userId) => userId.proofs)),
  ];
  const userIds = (key?: KeyFacts): Part[] =>
    key?.userIds.map(({ text, revoked }) => ({ id: text, revoked })) ?? [];
  const subkeys = (key?: KeyFacts): Part[] =>
    key?.subkeys.map((subkey) => ({ ...subkey, id: subkey.keyId })) ?? [];
  const primary = (key?: KeyFacts): Part[] => (key ? [{ ...key, id: key.keyId }] : []);
  return [
    ...partChanges('key', primary(before), primary(after)),
    ...partChanges('user ID', userIds(before), userIds(after)),
    ...partChanges('subkey', subkeys(before), subkeys(after)),
    ...proofs(after)
      .filter((uri) => !proofs(before).includes(uri))
      .map((subject) => ({ what: 'Adds the proof', subject })),
    ...proofs(before)
      .filter((uri) => !proofs(after).includes(uri))
      .map((subject) => ({ what: 'Drops the proof', subject, loss: true as const })),
  ];
}

function partChanges(kind: string, before: Part[], after: Part[]): KeyChange[] {
  return [...new Set([...before, ...after].map(({ id }) => id))].flatMap((subject): KeyChange[] => {
    const [old, next] = [before, after].map((parts) => parts.find(({ id }) => id === subject));
    if (old?.revoked && !next?.revoked)
      return [{ what: `Drops the revocation of the ${kind}`, subject, loss: true }];
    if (!next) return [{ what: `Drops the ${kind}`, subject }];
    if (next.revoked)
      return old?.revoked ? [] : [{ what: `Stores the revocation of the ${kind}`, subject }];
    if (!old) return [{ what: `Adds the ${kind}`, subject }];
    const [was, is] = [expiryOf(old.expiresAt), expiryOf(next.expiresAt)];
    return was === is
      ? []
      : [{ what: `Moves the expiry from ${was} to ${is}, for the ${kind}`, subject }];
  });
}
