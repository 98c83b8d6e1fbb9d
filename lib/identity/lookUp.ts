import pLimit from 'p-limit';
import { type Address, BaseError } from 'viem';
import { type Claim, idOf } from '@/lib/registry/claim';
import { claimsOnKeys, findClaims, type Subject } from '@/lib/registry/readClaims';
import { CALLS_AT_ONCE, inBatches } from '@/lib/registry/readLists';
import { readTogether } from '@/lib/registry/readTogether';
import { recordsOf } from '@/lib/registry/views';
import { firstLook } from './checkedClaim';
import { normalizeName, resolveName, reverseName } from './ens';
import type { CheckedClaim, Identity } from './identity';
import { LookupError } from './LookupError';
import type { Query } from './parseQuery';
import { readKey } from './readKey';
import { CLAIMS_PER_CALL, mayBeGenuine, readStored, type StoredClaim } from './readStored';
import { type Reading, type Sources, startReading } from './sources';

export type LookUpOptions = {
  /** Gets the identity so far, each time that a part arrives. */
  onUpdate?: (identity: Identity) => void;
  signal?: AbortSignal;
  now?: Date;
};

type UnderWay = Reading & {
  /** The claims that answer the query, in the order they are shown. */
  listed: Claim[];
  /** Those, and other owners' claims on the same keys, as far as they are known. */
  checked: Map<string, CheckedClaim>;
  total: number;
  settled: boolean;
  show: (claims: CheckedClaim[]) => void;
};

/**
 * Finds and judges every claim that answers the query. Proofs are listed, not checked.
 * Throws `QueryError` for a name that ENS forbids, and `LookupError` unless all could be read.
 */
export async function lookUp(
  query: Query,
  sources: Sources,
  { onUpdate, signal, now = new Date() }: LookUpOptions = {},
): Promise<Identity> {
  let open = true;
  try {
    const { subject, ...asked } = await resolveQuery(query, sources);
    const listed = await findClaims(sources.client, subject);
    const soFar = ({ checked, total, settled }: UnderWay): Identity => ({
      ...asked,
      claims: listed.flatMap((claim) => checked.get(idOf(claim)) ?? []),
      progress: { judged: checked.size, total },
      settled,
    });
    const lookup: UnderWay = {
      ...startReading(sources, now, signal),
      listed,
      checked: new Map(),
      total: listed.length,
      settled: false,
      show(claims) {
        for (const claim of claims) lookup.checked.set(idOf(claim), claim);
        if (open && !signal?.aborted) onUpdate?.(soFar(lookup));
      },
    };
    lookup.show([]);
    const claims = await checkAll(lookup, subject);
    signal?.throwIfAborted();
    lookup.settled = true;
    lookup.show(claims);
    // Neither changes a status, so both come after it, and what cannot be read is left out.
    const genuine = soFar(lookup).claims.filter(({ details }) => details);
    await pLimit(CALLS_AT_ONCE).map(new Set(genuine.map(({ owner }) => owner)), (owner) => {
      const own = genuine.filter((claim) => claim.owner === owner);
      return Promise.all([addName(lookup, owner, own), addRecords(lookup, own)]);
    });
    return soFar(lookup);
  } catch (cause) {
    throw cause instanceof BaseError ? new LookupError('chain', { cause }) : cause;
  } finally {
    // After a failure, batches that were under way still come in.
    open = false;
  }
}

/** Whose claims a query asks for. */
export async function resolveQuery(
  query: Query,
  { client, ensClient = client }: Sources,
): Promise<Pick<Identity, 'query' | 'resolvedAddress'> & { subject: Subject }> {
  const { kind, value } = query;
  if (kind === 'key-id') return { query, resolvedAddress: null, subject: { keyId: value } };
  if (kind === 'ens') {
    const name = await normalizeName(value);
    const resolvedAddress = await resolveName(ensClient, name);
    const owner = resolvedAddress?.toLowerCase() as Subject['owner'];
    return { query: { kind, value: name }, resolvedAddress, subject: { owner } };
  }
  const fingerprint = value.replace(/^0x/, '').toUpperCase();
  const owner = fingerprint.length === 40 ? (`0x${fingerprint.toLowerCase()}` as const) : undefined;
  return { query, resolvedAddress: null, subject: { fingerprint, owner } };
}

/** Reads for all the keys at once what `readKey` would read for each, which saves round trips. */
async function checkAll(lookup: UnderWay, { owner }: Subject): Promise<CheckedClaim[]> {
  const worthReading = new Set<string>();
  function onBatch(claims: StoredClaim[]): void {
    for (const { fingerprint } of claims.filter(mayBeGenuine)) {
      worthReading.add(fingerprint);
      // So that the keyserver answers while the chain is still being read.
      void lookup.askKeyserver(fingerprint);
    }
    lookup.show(claims.map(firstLook));
  }

  const { stored, claimants } = await readStored(lookup, lookup.listed, { owner, onBatch });
  // An owner's own list does not show what others have stored or marked on the same key.
  const shared = new Map([...claimants].filter(([fingerprint]) => worthReading.has(fingerprint)));
  const others = await claimsOnKeys(lookup.client, shared, owner);
  lookup.total += others.length;
  const all = [...stored, ...(await readStored(lookup, others, { onBatch })).stored];
  const keys = [...worthReading].map((key) =>
    readKey(lookup, key, { stored: all.filter(({ fingerprint }) => fingerprint === key) }),
  );
  return (await Promise.all(keys)).flatMap(({ claims = [] }) => claims);
}

const latest = ({ checked }: UnderWay, claim: CheckedClaim): CheckedClaim =>
  checked.get(idOf(claim)) ?? claim;

async function addName(lookup: UnderWay, owner: Address, claims: CheckedClaim[]): Promise<void> {
  const ensName = await reverseName(lookup.client, owner);
  lookup.show(claims.map((claim) => ({ ...latest(lookup, claim), ensName })));
}

/** Records have no limit, so one owner's never share a call with anything else. */
async function addRecords(lookup: UnderWay, claims: CheckedClaim[]): Promise<void> {
  await inBatches(claims, CLAIMS_PER_CALL, async (batch) => {
    const [read] = await readTogether(lookup.client, batch.map(recordsOf)).catch(() => []);
    const withRecords = batch.map((claim, at) => {
      const { details, ...rest } = latest(lookup, claim);
      return { ...rest, details: details && { ...details, records: read?.[at] ?? null } };
    });
    lookup.show(withRecords);
  });
}
