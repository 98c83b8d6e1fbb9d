import type { Judgement } from '@/lib/claim/judgement';
import { askEachKeyOnce } from '@/lib/keyserver/fetchKey';
import type { Claim } from '@/lib/registry/claim';
import { inBatches } from '@/lib/registry/inBatches';
import { createJudge } from './createJudge';
import { type Claimants, claimsOnKeys, type Subject } from './findClaims';
import { idOf } from './Findings';
import type { JudgedClaim } from './identity';
import type { LookupUnderWay } from './lookUp';
import { CLAIMS_PER_CALL, readStored } from './readStored';

/** Judges the listed claims, and every other claim on their keys, which may bear on them. */
export async function judgeAll(lookup: LookupUnderWay, { owner }: Subject): Promise<void> {
  const { sources, findings, report, signal, now = new Date() } = lookup;
  const askKeyserver = lookup.askKeyserver ?? askEachKeyOnce(sources.keyserverUrl, signal);
  const judge = createJudge(sources, now, signal, askKeyserver);
  const claimants: Claimants = new Map();
  const { revokedCopies } = findings;
  // Records have no limit, so a stranger's could make a shared call too large for any node.
  const withRecords = new Set(findings.listed.map((claim) => claim.owner)).size === 1;

  function showEarly(claim: JudgedClaim): void {
    findings.judged.set(idOf(claim), claim);
    report();
  }

  async function judgeBatch(claims: Claim[]): Promise<void> {
    signal?.throwIfAborted();
    const own = claims.filter((claim) => claim.owner.toLowerCase() === owner);
    const read = await readStored(sources.client, claims, {
      withRecords: withRecords && claims[0]?.owner === findings.listed[0]?.owner,
      claimantsOf: [...new Set(own.map(({ fingerprint }) => fingerprint))],
    });
    read.claimants.forEach((owners, fingerprint) => claimants.set(fingerprint, owners));
    const judging = read.stored.map(async (claim) => {
      const judged = await judge(claim, { onStoredCopy: showEarly });
      findings.judged.set(idOf(claim), judged);
      const { fingerprint, key } = claim;
      if (holdsRevocation(judged.judgement)) {
        revokedCopies.set(fingerprint, [...(revokedCopies.get(fingerprint) ?? []), key]);
      }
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
  await judgeEach(await claimsOnKeys(sources.client, rivals, owner));

  // A revocation is signed by the key or its revoker, so it holds whichever claim it is stored in.
  for (const { details, judgement, ...claim } of findings.onceGood) {
    const copies = revokedCopies.get(claim.fingerprint);
    if (!details || !copies || judgement.key?.revoked) continue;
    const stored = { ...claim, ...details.stored, records: details.records };
    findings.judged.set(idOf(claim), await judge(stored, { copies }));
  }
}

/** Of any subkey too: it may be the one that signed another claim. */
function holdsRevocation({ key }: Judgement): boolean {
  if (!key) return false;
  return key.revoked || !!key.mayBeRevokedBy || key.subkeys.some(({ revoked }) => revoked);
}
