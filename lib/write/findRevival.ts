import type { Of } from '@/lib/claim/judgement';
import { judgeStored, type StoredClaim } from '@/lib/identity/readStored';
import type { Reading } from '@/lib/identity/sources';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { activeClaim, type Claim, isBy } from '@/lib/registry/claim';

/** A claim that its owner ended, or a part of its key: a user ID, a subkey or a proof. */
export type Revival = 'claim' | 'part';

/**
 * What a permission to store these bytes would bring back. The registry still takes one after its
 * owner's own writes, which use up no nonce. `claims` are all those on the key.
 */
export async function findRevival(
  reading: Reading,
  bytes: Pick<StoredClaim, 'owner' | 'fingerprint' | 'stored'>,
  alone: Of<'verified'>,
  claims: readonly (Claim & Pick<StoredClaim, 'stored'>)[],
): Promise<Revival | undefined> {
  const active = activeClaim(claims, bytes.owner, bytes.fingerprint);
  if (active) {
    const merged = await judgeStored(reading, bytes, [active.stored.key]);
    const stillLive = livePartsOf(merged.key);
    return livePartsOf(alone.key).every((part) => stillLive.includes(part)) ? undefined : 'part';
  }
  // A permission has no date and may have any lifetime, but it is no older than its statement.
  const hasOutlivedAClaim = claims.some(
    (claim) => isBy(claim, bytes.owner) && claim.revokedAt && claim.revokedAt >= alone.signedAt,
  );
  return hasOutlivedAClaim ? 'claim' : undefined;
}

function livePartsOf(key: KeyFacts | undefined): string[] {
  const { userIds = [], subkeys = [] } = key ?? {};
  return [
    ...userIds.flatMap(({ text, revoked }) => (revoked ? [] : [`user ID ${text}`])),
    ...userIds.flatMap(({ proofs }) => proofs.map((proof) => `proof ${proof}`)),
    ...subkeys.flatMap(({ fingerprint, revoked }) => (revoked ? [] : [`subkey ${fingerprint}`])),
  ];
}
