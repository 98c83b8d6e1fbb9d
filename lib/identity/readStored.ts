import type { Judgement } from '@/lib/claim/judgement';
import type { Input } from '@/lib/paste/input';
import { type Claim, isBy } from '@/lib/registry/claim';
import type { Claimants } from '@/lib/registry/readClaims';
import { firstPages, inBatches } from '@/lib/registry/readLists';
import { readTogether } from '@/lib/registry/readTogether';
import { keyBytesOf, ownersOf, signatureBytesOf } from '@/lib/registry/views';
import type { Reading } from './sources';

/** At the largest payload, a reply of 2 MB. */
export const CLAIMS_PER_CALL = 40;

const NOTHING = new Uint8Array();

type WithBytes = Claim & { stored: { key: Uint8Array; signature: Uint8Array } };

/** A claim, what it stores, and the verdict on those bytes alone. */
export type StoredClaim = WithBytes & { alone: Judgement };

type Options = {
  /** Whose keys' other claimants to list, in the same round trip. */
  owner?: string;
  onBatch?: (claims: StoredClaim[]) => void;
};

export async function readStored(
  reading: Reading,
  claims: readonly Claim[],
  { owner, onBatch }: Options = {},
): Promise<{ stored: StoredClaim[]; claimants: Claimants }> {
  const { client, signal } = reading;
  const claimants: Claimants = new Map();
  const batches = await inBatches(claims, CLAIMS_PER_CALL, async (batch) => {
    signal?.throwIfAborted();
    const own = batch.filter((claim) => isBy(claim, owner));
    const fingerprints = [...new Set(own.map(({ fingerprint }) => fingerprint))];
    const owners = firstPages(client, fingerprints.map(ownersOf));
    const [keys, signatures, pages] = await readTogether(
      client,
      batch.map(keyBytesOf),
      batch.map(signatureBytesOf),
      owners.reads,
    );
    const lists = await owners.finish(pages);
    fingerprints.forEach((fingerprint, at) => claimants.set(fingerprint, lists[at] ?? []));
    const judging = batch.map(async (claim, at) => {
      const stored = { key: keys[at] ?? NOTHING, signature: signatures[at] ?? NOTHING };
      return { ...claim, stored, alone: await judgeStored(reading, { ...claim, stored }) };
    });
    const judged = await Promise.all(judging);
    onBatch?.(judged);
    return judged;
  });
  return { stored: batches.flat(), claimants };
}

/** The verdict on stored bytes, with any other `copies` of the key merged in. */
export function judgeStored(
  { pgp, now }: Reading,
  { owner, fingerprint, stored }: Pick<WithBytes, 'owner' | 'fingerprint' | 'stored'>,
  copies?: readonly Input[],
): Promise<Judgement> {
  return pgp.judgeClaim({ address: owner, fingerprint, ...stored, stored: true, copies, now });
}

/** It is genuine, or has one of the faults that a newer copy of the key can cure. */
export function mayBeGenuine({ alone }: StoredClaim): boolean {
  return !!alone.key && (!!alone.signedBy || ['wrong-key', 'unsupported'].includes(alone.verdict));
}
