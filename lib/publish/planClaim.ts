import { type Address, bytesToHex } from 'viem';
import type { KnownKey } from '@/lib/identity/readKey';
import type { Input } from '@/lib/paste/input';
import type { describeKeys } from '@/lib/pgp/describeKeys';
import type { SubkeyPicks } from '@/lib/pgp/trimmedKey';
import { activeClaim } from '@/lib/registry/claim';
import type { KeyWrite } from '@/lib/write/write';
import { compareCopies, type KeyChange } from './keyChanges';
import { type Choices, NO_CHOICES, type Unready, type ReadyPayload } from './payload';
import type { preparePayload } from './preparePayload';

export type Plan =
  /** With no `write`, the registry already holds this. */
  | (Choices & { ok: true; prepared: ReadyPayload; changes?: KeyChange[]; write?: KeyWrite })
  | Unready;

export type PlanRequest = {
  address: Address;
  signature: Input;
  /** The key that the person gave, if any. */
  pasted: string;
  /** It must hold the claims on the key. */
  known: KnownKey;
  userIds?: string[];
  subkeys?: SubkeyPicks;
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
  { address, signature, pasted, known, userIds, subkeys, replaces, now }: PlanRequest,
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
    claimedAt: active?.createdAt,
    userIds,
    subkeys,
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
  const choices = { userIds: prepared.userIds, subkeys: prepared.subkeys };
  const plan = { ok: true, prepared, changes, ...choices } as const;
  if (replaces && replaces.fingerprint !== fingerprint) {
    if (active) return { ok: false, fault: { reason: 'already-claimed' }, ...NO_CHOICES };
    return { ...plan, write: { kind: 'reattest', index: replaces.index, ...sent } };
  }
  if (action === 'none') return plan;
  if (active && action !== 'attest')
    return { ...plan, write: { kind: action, index: active.index, ...sent } };
  return { ...plan, write: { kind: 'attest', ...sent } };
}
