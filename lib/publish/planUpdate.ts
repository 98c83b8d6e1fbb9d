import { bytesToHex } from 'viem';
import { adviceFor } from '@/lib/claim/advice/adviceFor';
import { equalBytes } from '@/lib/packets/bytes';
import type { describeKeys } from '@/lib/pgp/describeKeys';
import type { trimKey } from '@/lib/pgp/trimKey';
import type { TrimmedKey, UserIdChoice } from '@/lib/pgp/trimmedKey';
import type { Claim } from '@/lib/registry/claim';
import type { Advice } from '@/lib/text/advice';
import type { KeyWrite } from '@/lib/write/write';
import { compareCopies, type KeyChange } from './keyChanges';
import type { preparePayload } from './preparePayload';

type Pgp = {
  preparePayload: typeof preparePayload;
  trimKey: typeof trimKey;
  describeKeys: typeof describeKeys;
};
type Contents = Omit<TrimmedKey, 'bytes' | 'keepsStanding'>;

export type UpdateRequest = {
  claim: Pick<Claim, 'owner' | 'index' | 'fingerprint'>;
  stored: { signature: Uint8Array; key: Uint8Array };
  pasted: string;
  keyserverKey?: Uint8Array;
  userIds?: string[];
  now: Date;
};

export type UpdatePlan =
  /** With no `write`, nothing has changed. `revocation` says that the claim stops verifying. */
  | (Contents & { ok: true; write?: KeyWrite; changes: KeyChange[]; revocation: boolean })
  | { ok: false; advice: Advice; userIds: UserIdChoice[] };

/** The `updateKey` that brings a claim's stored key up to date, under its stored signature. */
export async function planUpdate(pgp: Pgp, request: UpdateRequest): Promise<UpdatePlan> {
  const { claim, stored, pasted, keyserverKey, userIds, now } = request;
  const { owner, index, fingerprint } = claim;
  const key = pasted.trim() ? pasted : (keyserverKey ?? stored.key);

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
    keyserverKey,
    stored,
    userIds,
    now,
  });
  if (prepared.ok)
    return planWith(prepared, prepared.payload.key, prepared.action !== 'none', false);
  if ('advice' in prepared) return prepared;

  // A revocation is stored whatever else is wrong with the claim.
  const trimmed = await pgp.trimKey({
    fingerprint,
    copies: [key, keyserverKey],
    stored: stored.key,
    userIds,
    now,
  });
  if (trimmed && (trimmed.facts.revoked || prepared.judgement.verdict === 'key-revoked')) {
    return planWith(trimmed, trimmed.bytes, !equalBytes(trimmed.bytes, stored.key), true);
  }
  return {
    ok: false,
    advice: adviceFor(prepared.judgement, { address: owner, fingerprint }),
    userIds: [],
  };
}
