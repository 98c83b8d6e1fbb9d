import { bytesToHex } from 'viem';
import { adviceFor } from '@/lib/claim/advice/adviceFor';
import type { describeKeys } from '@/lib/pgp/describeKeys';
import type { UserIdChoice } from '@/lib/pgp/trimmedKey';
import type { ActivePayload } from '@/lib/registry/readStoredClaim';
import type { Advice } from '@/lib/text/advice';
import type { Draft } from '@/lib/wizard/draft';
import type { KeyWrite } from '@/lib/write/write';
import { compareCopies, type KeyChange } from './keyChanges';
import type { ReadyPayload } from './payload';
import type { preparePayload } from './preparePayload';

export type Plan =
  /** With no `write`, the registry already holds this. */
  | {
      ok: true;
      prepared: ReadyPayload;
      changes?: KeyChange[];
      userIds: UserIdChoice[];
      write?: KeyWrite;
    }
  | { ok: false; advice: Advice; userIds: UserIdChoice[] };

export type PlanRequest = {
  draft: Draft & { fingerprint: string };
  keyserverKey?: Uint8Array;
  stored?: ActivePayload;
  keyserverUrl: string;
  now: Date;
};

const ALREADY_CLAIMED: Advice = {
  cause: 'This key already has an active claim of its own, so it cannot take another’s place.',
  cure: 'Choose another key, or keep this claim and revoke the old one on the Manage page.',
};

/** The key that the person gave, or else the keyserver's. */
export function keyToPublish(
  draft: Pick<Draft, 'publicKey'>,
  keyserverKey?: Uint8Array,
): string | Uint8Array {
  return draft.publicKey.trim() ? draft.publicKey : (keyserverKey ?? '');
}

/** From a draft to the one write that publishes it and cannot revert as a duplicate. */
export async function planClaim(
  pgp: { preparePayload: typeof preparePayload; describeKeys: typeof describeKeys },
  request: PlanRequest,
): Promise<Plan> {
  const { draft, keyserverKey, stored, keyserverUrl, now } = request;
  const { address, fingerprint, signedMessage: signature, userIds } = draft;
  const key = keyToPublish(draft, keyserverKey);
  const prepared = await pgp.preparePayload({
    address,
    fingerprint,
    signature,
    key,
    keyserverKey,
    stored,
    userIds,
    now,
  });
  if (!prepared.ok) {
    if ('advice' in prepared) return prepared;
    return {
      ok: false,
      advice: adviceFor(prepared.judgement, { address, fingerprint, keyserverUrl }),
      userIds: [],
    };
  }
  const { action, payload } = prepared;
  const sent = {
    owner: address,
    fingerprint,
    signature: bytesToHex(payload.signature),
    key: bytesToHex(payload.key),
  };
  const changes = stored && (await compareCopies(pgp, stored.key, payload.key, now));
  const plan = { ok: true, prepared, changes, userIds: prepared.userIds } as const;
  if (draft.replaces && draft.replaces.fingerprint !== fingerprint) {
    if (stored) return { ok: false, advice: ALREADY_CLAIMED, userIds: [] };
    return { ...plan, write: { kind: 'reattest', index: draft.replaces.index, ...sent } };
  }
  if (action === 'none') return plan;
  if (stored && action !== 'attest')
    return { ...plan, write: { kind: action, index: stored.index, ...sent } };
  return { ...plan, write: { kind: 'attest', ...sent } };
}
