import { type Address, bytesToHex } from 'viem';
import type { KnownKey } from '@/lib/identity/readKey';
import type { Input } from '@/lib/paste/input';
import type { describeKeys } from '@/lib/pgp/describeKeys';
import type { UserIdChoice } from '@/lib/pgp/trimmedKey';
import { activeClaim } from '@/lib/registry/claim';
import type { KeyWrite } from '@/lib/write/write';
import { compareCopies, type KeyChange } from './keyChanges';
import type { Unready, ReadyPayload } from './payload';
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
  | Unready;

export type PlanRequest = {
  address: Address;
  signature: Input;
  /** The key that the person gave, if any. */
  pasted: string;
  /** It must hold the claims on the key. */
  known: KnownKey;
  userIds?: string[];
  /** The claim that this one is to take the place of. */
  replaces?: { index: number; fingerprint: string };
  now: Date;
};

/** The key that the person gave, or else the keyserver's. */
export function keyToPublish(pasted: string, { served }: KnownKey): Input {
  return pasted.trim() ? pasted : (served.key ?? '');
}

/** The one write that publishes a claim, and cannot revert as a duplicate. */
export async function planClaim(
  pgp: { preparePayload: typeof preparePayload; describeKeys: typeof describeKeys },
  { address, signature, pasted, known, userIds, replaces, now }: PlanRequest,
): Promise<Plan> {
  const { fingerprint } = known;
  const active = activeClaim(known.claims, address, fingerprint);
  const prepared = await pgp.preparePayload({
    address,
    fingerprint,
    signature,
    key: keyToPublish(pasted, known),
    known,
    stored: active?.stored,
    userIds,
    now,
  });
  if (!prepared.ok) return prepared;
  const { action, payload } = prepared;
  const sent = {
    owner: address,
    fingerprint,
    signature: bytesToHex(payload.signature),
    key: bytesToHex(payload.key),
  };
  const changes = active && (await compareCopies(pgp, active.stored.key, payload.key, now));
  const plan = { ok: true, prepared, changes, userIds: prepared.userIds } as const;
  if (replaces && replaces.fingerprint !== fingerprint) {
    if (active) return { ok: false, fault: { reason: 'already-claimed' }, userIds: [] };
    return { ...plan, write: { kind: 'reattest', index: replaces.index, ...sent } };
  }
  if (action === 'none') return plan;
  if (active && action !== 'attest')
    return { ...plan, write: { kind: action, index: active.index, ...sent } };
  return { ...plan, write: { kind: 'attest', ...sent } };
}
