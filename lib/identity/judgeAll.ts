import type { Claim } from '@/lib/registry/claim';
import { inBatches } from '@/lib/registry/inBatches';
import { createJudge } from './createJudge';
import { type Claimants, claimsOnKeys, type Subject } from './findClaims';
import { idOf } from './Findings';
import type { Lookup } from './lookUp';
import { CLAIMS_PER_CALL, readStored } from './readStored';

/** Judges the listed claims, and every compromised mark that could bear on them. */
export async function judgeAll(lookup: Lookup, { owner }: Subject): Promise<void> {
  const { sources, findings, report, signal, now = new Date() } = lookup;
  const judge = createJudge(sources, now, signal);
  const claimants: Claimants = new Map();
  // Records have no limit, so a stranger's could make a shared call too large for any node.
  const withRecords = new Set(findings.listed.map((claim) => claim.owner)).size === 1;

  async function judgeBatch(claims: Claim[]): Promise<void> {
    signal?.throwIfAborted();
    const own = claims.filter((claim) => claim.owner === owner);
    const read = await readStored(sources.client, claims, {
      withRecords: withRecords && claims[0]?.owner === findings.listed[0]?.owner,
      claimantsOf: [...new Set(own.map(({ fingerprint }) => fingerprint))],
    });
    read.claimants.forEach((owners, fingerprint) => claimants.set(fingerprint, owners));
    const judging = read.stored.map(async (claim) => {
      const judged = await judge(claim, (early) => {
        findings.judged.set(idOf(claim), early);
        report();
      });
      findings.judged.set(idOf(claim), judged);
    });
    await Promise.all(judging);
    report();
  }

  function judgeEach(claims: Claim[]): Promise<unknown> {
    findings.total += claims.length;
    report();
    return inBatches(claims, CLAIMS_PER_CALL, judgeBatch);
  }

  await judgeEach(findings.listed);
  // An owner's own list does not show that someone else marked the same key compromised.
  const goodKeys = new Set(findings.onceGood.map(({ fingerprint }) => fingerprint));
  const rivals = new Map([...claimants].filter(([fingerprint]) => goodKeys.has(fingerprint)));
  const others = await claimsOnKeys(sources.client, rivals, owner);
  await judgeEach(others.filter(({ revokeReason }) => revokeReason === 'compromised'));
}
