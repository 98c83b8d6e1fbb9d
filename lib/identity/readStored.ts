import type { Claim } from '@/lib/registry/claim';
import type { ReadClient } from '@/lib/registry/createReadClient';
import { firstPages } from '@/lib/registry/readLists';
import { readTogether } from '@/lib/registry/readTogether';
import {
  type ClaimRecord,
  keyBytesOf,
  ownersOf,
  recordsOf,
  signatureBytesOf,
} from '@/lib/registry/views';
import type { Claimants } from './findClaims';

/** At the largest payload, a reply of 2 MB. */
export const CLAIMS_PER_CALL = 40;

export type StoredClaim = Claim & {
  key: Uint8Array;
  signature: Uint8Array;
  /** Null when they were not read. */
  records: ClaimRecord[] | null;
};

type Extras = { withRecords?: boolean; claimantsOf?: readonly string[] };

/** Reads what some claims store. The extras ride in the same round trip. */
export async function readStored(
  client: ReadClient,
  claims: readonly Claim[],
  { withRecords, claimantsOf = [] }: Extras = {},
): Promise<{ stored: StoredClaim[]; claimants: Claimants }> {
  const owners = firstPages(client, claimantsOf.map(ownersOf));
  const [keys, signatures, records, pages] = await readTogether(
    client,
    claims.map(keyBytesOf),
    claims.map(signatureBytesOf),
    withRecords ? claims.map(recordsOf) : [],
    owners.reads,
  );
  const lists = await owners.finish(pages);
  return {
    stored: claims.map((claim, position) => ({
      ...claim,
      key: keys[position] ?? new Uint8Array(),
      signature: signatures[position] ?? new Uint8Array(),
      records: records[position] ?? null,
    })),
    claimants: new Map(claimantsOf.map((key, position) => [key, lists[position] ?? []])),
  };
}
