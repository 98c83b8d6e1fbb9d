import pLimit from 'p-limit';
import { type Address, BaseError } from 'viem';
import { type Claim, idOf, isBy } from '@/lib/registry/claim';
import { claimsOnKeys, findClaims, type Subject } from '@/lib/registry/readClaims';
import { CALLS_AT_ONCE, inBatches } from '@/lib/registry/readLists';
import { readTogether } from '@/lib/registry/readTogether';
import { recordsOf } from '@/lib/registry/views';
import type { Settings } from '@/lib/settings/settings';
import type { TokenWatch } from '@/lib/token/TokenWatch';
import { firstLook } from './checkedClaim';
import { keyNamedBy, normalizeName, resolveName, reverseName } from './ens';
import type { CheckedClaim, Identity } from './identity';
import { LookupError } from './LookupError';
import type { EmailQuery, Query } from './parseQuery';
import { readKey } from './readKey';
import { CLAIMS_PER_CALL, mayBeGenuine, readStored, type StoredClaim } from './readStored';
import { type Reading, type Sources, startReading } from './sources';

/** Anyone can list any keys, so the keyserver is asked for no more until their claims are judged. */
const KEYS_ASKED_UNJUDGED = 3;

export type LookUpOptions = {
  /** Gets the identity so far, each time that a part arrives. */
  onUpdate?: (identity: Identity) => void;
  signal?: AbortSignal;
  now?: Date;
  /** Lets a search by email ask that address's own domain, with these settings' mirrors. */
  askDomain?: Pick<Settings, 'mirrors'>;
};

type UnderWay = Reading & {
  /** The claims that answer the query, in the order they are shown. */
  listed: Claim[];
  /** Those, and other owners' claims on the same keys, as far as they are known. */
  checked: Map<string, CheckedClaim>;
  askedName?: string;
  tokens?: TokenWatch;
  total: number;
  settled: boolean;
  show: (claims: CheckedClaim[]) => void;
};

/**
 * Finds and judges every claim that answers the query. Proofs are listed, not checked.
 * Throws `QueryError` for a name that ENS forbids, and `LookupError` unless all could be read.
 */
export async function lookUp(
  query: Query | EmailQuery,
  sources: Sources,
  { onUpdate, signal, now = new Date(), askDomain }: LookUpOptions = {},
): Promise<Identity> {
  let open = true;
  try {
    const reading = startReading(sources, now, signal);
    const { subjects, ...asked } = await resolveQuery(query, reading, askDomain);
    const tokens = await watchTokens(reading);
    const found = await Promise.all(
      subjects.map((each) => findClaims(sources.client, each, tokens?.readsFor(each.owner))),
    );
    const listed = found.flat();
    const soFar = ({ checked, total, settled }: UnderWay): Identity => ({
      ...asked,
      claims: listed.flatMap((claim) => checked.get(idOf(claim)) ?? []),
      progress: { judged: checked.size, total },
      settled,
    });
    const lookup: UnderWay = {
      ...reading,
      listed,
      tokens,
      askedName: query.kind === 'ens' ? asked.query.value : undefined,
      checked: new Map(),
      total: listed.length,
      settled: false,
      show(claims) {
        for (const claim of claims) lookup.checked.set(idOf(claim), claim);
        if (open && !signal?.aborted) onUpdate?.(soFar(lookup));
      },
    };
    lookup.show([]);
    const claims = await checkAll(lookup, subjects[0]?.owner, asked.email?.copy);
    signal?.throwIfAborted();
    lookup.settled = true;
    lookup.show(claims);
    // Neither changes a status, so both come after it, and what cannot be read is left out.
    const genuine = soFar(lookup).claims.filter(({ details }) => details);
    await pLimit(CALLS_AT_ONCE).map(new Set(genuine.map(({ owner }) => owner)), (owner) => {
      const own = genuine.filter((claim) => claim.owner === owner);
      return Promise.all([addName(lookup, owner, own), addRecords(lookup, own)]);
    });
    return {
      ...soFar(lookup),
      ...(sources.licenceContract && { licences: tokens?.found() ?? null }),
    };
  } catch (cause) {
    throw cause instanceof BaseError ? new LookupError('chain', { cause }) : cause;
  } finally {
    // After a failure, batches that were under way still come in.
    open = false;
  }
}

/** An address's own claims, oldest first, and none on a key whose fingerprint has the same digits. */
export async function lookUpOwner(owner: Address, sources: Sources): Promise<CheckedClaim[]> {
  const { claims } = await lookUp({ kind: 'address', value: owner.toLowerCase() }, sources);
  return claims.filter((claim) => isBy(claim, owner));
}

/** Loaded only where a contract is set. If it fails to load, the claims are read without it. */
async function watchTokens({ licenceContract, now }: Reading): Promise<TokenWatch | undefined> {
  if (!licenceContract) return undefined;
  const loaded = await import('@/lib/token/TokenWatch').catch(() => undefined);
  return loaded && new loaded.TokenWatch(licenceContract, now);
}

/** Whose claims a query asks for. */
export async function resolveQuery(
  query: Query | EmailQuery,
  reading: Reading,
  askDomain?: LookUpOptions['askDomain'],
): Promise<Pick<Identity, 'query' | 'resolvedAddress' | 'email'> & { subjects: Subject[] }> {
  const { client, ensClient = client } = reading;
  const { kind, value } = query;
  if (kind === 'email') {
    const { findByEmail } = await import('./findByEmail');
    const email = await findByEmail(reading, value, askDomain);
    const subjects = email.fingerprints.map((fingerprint) => ({ fingerprint }));
    return { query, resolvedAddress: null, email, subjects };
  }
  if (kind === 'key-id') return { query, resolvedAddress: null, subjects: [{ keyId: value }] };
  if (kind === 'ens') {
    const name = await normalizeName(value);
    const resolvedAddress = await resolveName(ensClient, name);
    const owner = resolvedAddress?.toLowerCase() as Subject['owner'];
    return { query: { kind, value: name }, resolvedAddress, subjects: [{ owner }] };
  }
  const fingerprint = value.replace(/^0x/, '').toUpperCase();
  const owner = fingerprint.length === 40 ? (`0x${fingerprint.toLowerCase()}` as const) : undefined;
  return { query, resolvedAddress: null, subjects: [{ fingerprint, owner }] };
}

/** Reads for all the keys at once what `readKey` would read for each, which saves round trips. */
async function checkAll(
  lookup: UnderWay,
  owner?: Address,
  seen?: Uint8Array,
): Promise<CheckedClaim[]> {
  // The keyserver answers while the chain is still being read and OpenPGP.js is still on its way.
  const active = lookup.listed.filter(({ state }) => state === 'active');
  const likely = [...new Set(active.map(({ fingerprint }) => fingerprint))];
  for (const key of likely.slice(0, KEYS_ASKED_UNJUDGED)) void lookup.askKeyserver(key);

  const worthReading = new Set<string>();
  function onBatch(claims: StoredClaim[]): void {
    for (const { fingerprint } of claims.filter(mayBeGenuine)) {
      worthReading.add(fingerprint);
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
    readKey(lookup, key, { stored: all.filter(({ fingerprint }) => fingerprint === key), seen }),
  );
  return (await Promise.all(keys)).flatMap(({ claims = [] }) => claims);
}

const latest = ({ checked }: UnderWay, claim: CheckedClaim): CheckedClaim =>
  checked.get(idOf(claim)) ?? claim;

async function addName(lookup: UnderWay, owner: Address, claims: CheckedClaim[]): Promise<void> {
  const { client, ensClient, askedName } = lookup;
  const ensName = await reverseName(client, owner);
  lookup.show(claims.map((claim) => ({ ...latest(lookup, claim), ensName })));
  const name = askedName ?? ensName;
  // A server shows no such note. A gateway is asked only about the name that was searched for.
  if (!name || !ensClient) return;
  const fingerprint = await keyNamedBy(askedName ? ensClient : client, name);
  if (!fingerprint) return;
  const otherEnsKey = { name, fingerprint };
  const others = claims.filter((claim) => claim.fingerprint !== fingerprint);
  lookup.show(others.map((claim) => ({ ...latest(lookup, claim), otherEnsKey })));
}

/** Records have no limit, so one owner's never share a call with another's. */
async function addRecords(lookup: UnderWay, claims: CheckedClaim[]): Promise<void> {
  await inBatches(claims, CLAIMS_PER_CALL, async (batch) => {
    const token =
      lookup.tokens?.readsFor(batch.find(({ state }) => state === 'active')?.owner) ?? [];
    const [read] = await readTogether(lookup.client, batch.map(recordsOf), token).catch(() => []);
    const withRecords = batch.map((claim, at) => {
      const { details, ...rest } = latest(lookup, claim);
      return { ...rest, details: details && { ...details, records: read?.[at] ?? null } };
    });
    lookup.show(withRecords);
  });
}
