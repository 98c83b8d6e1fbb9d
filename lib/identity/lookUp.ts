import pLimit from 'p-limit';
import { BaseError } from 'viem';
import type { AskKeyserver } from '@/lib/keyserver/fetchKey';
import { CALLS_AT_ONCE, inBatches } from '@/lib/registry/inBatches';
import { readTogether } from '@/lib/registry/readTogether';
import { recordsOf } from '@/lib/registry/views';
import { normalizeName, resolveName, reverseName } from './ens';
import { findClaims, type Subject } from './findClaims';
import { Findings, idOf } from './Findings';
import type { Identity } from './identity';
import { judgeAll } from './judgeAll';
import { LookupError } from './LookupError';
import type { Query } from './parseQuery';
import { CLAIMS_PER_CALL } from './readStored';
import type { Sources } from './sources';

export type LookUpOptions = {
  /** Gets the identity so far, each time that a part arrives. */
  onUpdate?: (identity: Identity) => void;
  signal?: AbortSignal;
  now?: Date;
  /** For a caller that asks the keyserver too, and would have each key fetched once. */
  askKeyserver?: AskKeyserver;
};

/** A lookup under way. */
export type LookupUnderWay = LookUpOptions & {
  sources: Sources;
  findings: Findings;
  report: () => void;
};

/**
 * Finds and judges every claim that answers the query. Proofs are listed, not checked.
 * Throws `QueryError` for a name that ENS forbids, and `LookupError` unless all could be read.
 */
export async function lookUp(
  query: Query,
  sources: Sources,
  options: LookUpOptions = {},
): Promise<Identity> {
  const findings = new Findings(query);
  let open = true;
  const report = (): void => {
    if (open && !options.signal?.aborted) options.onUpdate?.(findings.toIdentity());
  };
  const lookup = { ...options, sources, findings, report };
  try {
    const subject = await subjectOf(lookup);
    findings.listed = await findClaims(sources.client, subject);
    await judgeAll(lookup, subject);
    options.signal?.throwIfAborted();
    findings.settled = true;
    report();
    await Promise.all([addNames(lookup), addRecords(lookup)]);
    return findings.toIdentity();
  } catch (cause) {
    throw cause instanceof BaseError ? new LookupError('chain', { cause }) : cause;
  } finally {
    // After a failure, batches that were under way still come in.
    open = false;
  }
}

async function subjectOf({ findings, sources }: LookupUnderWay): Promise<Subject> {
  const { kind, value } = findings.query;
  if (kind === 'key-id') return { keyId: value };
  if (kind === 'ens') {
    findings.query = { kind, value: await normalizeName(value) };
    const client = sources.ensClient ?? sources.client;
    findings.resolvedAddress = await resolveName(client, findings.query.value);
    return { owner: findings.resolvedAddress?.toLowerCase() as Subject['owner'] };
  }
  const fingerprint = value.replace(/^0x/, '').toUpperCase();
  const isAddressToo = fingerprint.length === 40;
  return { fingerprint, owner: isAddressToo ? `0x${fingerprint.toLowerCase()}` : undefined };
}

function shownClaims({ findings }: LookupUnderWay): Identity['claims'] {
  return findings.toIdentity().claims.filter(({ details }) => details);
}

async function addNames(lookup: LookupUnderWay): Promise<void> {
  const owners = [...new Set(shownClaims(lookup).map(({ owner }) => owner))];
  await pLimit(CALLS_AT_ONCE).map(owners, async (owner) => {
    lookup.findings.names.set(owner, await reverseName(lookup.sources.client, owner));
    lookup.report();
  });
}

/** Records change no verdict, so those that cannot be read are only marked as such. */
async function addRecords(lookup: LookupUnderWay): Promise<void> {
  const unread = shownClaims(lookup).filter(({ details }) => !details?.records);
  await inBatches(unread, CLAIMS_PER_CALL, async (claims) => {
    const [records] = await readTogether(lookup.sources.client, claims.map(recordsOf)).catch(
      () => [],
    );
    claims.forEach((claim, position) => {
      const details = lookup.findings.judged.get(idOf(claim))?.details;
      if (details) details.records = records?.[position] ?? null;
    });
    lookup.report();
  });
}
