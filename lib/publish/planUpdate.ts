import { bytesToHex } from 'viem';
import type { KnownKey } from '@/lib/identity/readKey';
import type { StoredClaim } from '@/lib/identity/readStored';
import { equalBytes } from '@/lib/packets/bytes';
import type { describeKeys } from '@/lib/pgp/describeKeys';
import type { trimKey } from '@/lib/pgp/trimKey';
import type { SubkeyPicks, TrimmedKey } from '@/lib/pgp/trimmedKey';
import type { KeyWrite } from '@/lib/write/write';
import { compareCopies, type KeyChange } from './keyChanges';
import type { Unready } from './payload';
import type { preparePayload } from './preparePayload';

type Tools = {
  preparePayload: typeof preparePayload;
  trimKey: typeof trimKey;
  describeKeys: typeof describeKeys;
};
type Contents = Omit<TrimmedKey, 'bytes' | 'keepsStanding'>;

export type UpdateRequest = {
  claim: Pick<StoredClaim, 'owner' | 'index' | 'fingerprint' | 'stored' | 'createdAt'>;
  pasted: string;
  known: KnownKey;
  userIds?: string[];
  subkeys?: SubkeyPicks;
  now: Date;
};

export type UpdatePlan =
  /** With no `write`, nothing has changed. `revocation` says that the claim stops verifying. */
  (Contents & { ok: true; write?: KeyWrite; changes: KeyChange[]; revocation: boolean }) | Unready;

/** The `updateKey` that brings a claim's stored key up to date, under its stored signature. */
export async function planUpdate(pgp: Tools, request: UpdateRequest): Promise<UpdatePlan> {
  const { claim, pasted, known, userIds, subkeys, now } = request;
  const { owner, index, fingerprint, stored } = claim;
  const choice = { userIds, subkeys, claimedAt: claim.createdAt };
  const key = pasted.trim() ? pasted : (known.served.key ?? stored.key);

  async function planWith(
    contents: Contents,
    bytes: Uint8Array,
    changed: boolean,
    revocation: boolean,
  ): Promise<UpdatePlan> {
    const write = {
      kind: 'updateKey',
      owner,
      index,
      fingerprint,
      signature: bytesToHex(stored.signature),
      key: bytesToHex(bytes),
    } as const;
    return {
      ...contents,
      ok: true,
      write: changed ? write : undefined,
      changes: await compareCopies(pgp, stored.key, bytes, now),
      revocation,
    };
  }

  const prepared = await pgp.preparePayload({
    address: owner,
    fingerprint,
    signature: stored.signature,
    key,
    known,
    stored,
    ...choice,
    now,
  });
  if (prepared.ok)
    return planWith(prepared, prepared.payload.key, prepared.action !== 'none', false);
  if ('fault' in prepared) return prepared;

  // A revocation is stored wherever it was found, and whatever else is wrong with the claim.
  const trimmed = await pgp.trimKey({
    fingerprint,
    copies: [key, ...known.copies],
    stored: stored.key,
    ...choice,
    now,
  });
  if (trimmed && (trimmed.facts.revoked || prepared.judgement.verdict === 'key-revoked')) {
    return planWith(trimmed, trimmed.bytes, !equalBytes(trimmed.bytes, stored.key), true);
  }
  return prepared;
}
