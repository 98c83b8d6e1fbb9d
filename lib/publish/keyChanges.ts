import type { describeKeys } from '@/lib/pgp/describeKeys';
import type { KeyFacts, KeyUsage } from '@/lib/pgp/keyFacts';
import { formatDate } from '@/lib/text/format';

/** A `loss` is a proof, a revocation or a valid subkey that readers of the chain would no longer see. */
export type KeyChange = { what: string; subject: string; loss?: true };

type Part = {
  id: string;
  revoked: boolean;
  stillSigned?: boolean;
  usage?: KeyUsage[];
  expiresAt?: Date | null;
};

const LOST_WITH: Partial<Record<KeyUsage, string>> = {
  authenticate: 'SSH logins',
  encrypt: 'encryption to you',
};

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
  return after ? keyChanges(before, after, now) : [];
}

/** What a reader would notice between the stored copy of a key and the next. */
export function keyChanges(before: KeyFacts | undefined, after: KeyFacts, now: Date): KeyChange[] {
  const proofs = (key?: KeyFacts): string[] => [
    ...new Set(key?.userIds.flatMap((userId) => userId.proofs)),
  ];
  const userIds = (key?: KeyFacts): Part[] =>
    key?.userIds.map((userId) => ({ ...userId, id: userId.text })) ?? [];
  const subkeys = (key?: KeyFacts): Part[] =>
    key?.subkeys.map((subkey) => ({ ...subkey, id: subkey.keyId })) ?? [];
  const primary = (key?: KeyFacts): Part[] => (key ? [{ ...key, id: key.keyId }] : []);
  return [
    ...partChanges('key', primary(before), primary(after), now),
    ...partChanges('user ID', userIds(before), userIds(after), now),
    ...partChanges('subkey', subkeys(before), subkeys(after), now),
    ...proofs(after)
      .filter((uri) => !proofs(before).includes(uri))
      .map((subject) => ({ what: 'Adds the proof', subject })),
    ...proofs(before)
      .filter((uri) => !proofs(after).includes(uri))
      .map((subject) => ({ what: 'Drops the proof', subject, loss: true as const })),
  ];
}

function partChanges(kind: string, before: Part[], after: Part[], now: Date): KeyChange[] {
  return [...new Set([...before, ...after].map(({ id }) => id))].flatMap((subject): KeyChange[] => {
    const [old, next] = [before, after].map((parts) => parts.find(({ id }) => id === subject));
    if (old?.revoked && !next?.revoked)
      return [{ what: `Drops the revocation of the ${kind}`, subject, loss: true }];
    if (!next) {
      const isValid = !old?.expiresAt || old.expiresAt > now;
      const use = isValid && old?.usage?.map((each) => LOST_WITH[each]).find(Boolean);
      return [
        use
          ? { what: `Ends ${use}, by dropping the ${kind}`, subject, loss: true }
          : { what: `Drops the ${kind}`, subject },
      ];
    }
    if (old?.stillSigned && next.revoked && !next.stillSigned)
      return [{ what: `Stops thurin.id from showing the revoked ${kind}`, subject }];
    if (next.revoked)
      return old?.revoked ? [] : [{ what: `Stores the revocation of the ${kind}`, subject }];
    if (!old) return [{ what: `Adds the ${kind}`, subject }];
    const [was, is] = [expiryOf(old.expiresAt), expiryOf(next.expiresAt)];
    return was === is
      ? []
      : [{ what: `Moves the expiry from ${was} to ${is}, for the ${kind}`, subject }];
  });
}
