import type { Judgement } from '@/lib/claim/judgement';
import { type AskKeyserver, askEachKeyOnce } from '@/lib/keyserver/fetchKey';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { listProofs } from '@/lib/proofs/describeProof';
import type { ClaimDetails, JudgedClaim, KeyserverState } from './identity';
import { judgeMerged } from './judgeMerged';
import type { StoredClaim } from './readStored';
import type { Sources } from './sources';

type Served = { state: KeyserverState; key?: Uint8Array; facts?: KeyFacts };

type JudgeOptions = {
  /** Gets a first result for a good claim, while the keyserver is still being asked. */
  onStoredCopy?: (early: JudgedClaim) => void;
  /** Further copies of the key to merge in. */
  copies?: readonly Uint8Array[];
};

export type Judge = (claim: StoredClaim, options?: JudgeOptions) => Promise<JudgedClaim>;

/** Judges stored claims with the keyserver's copy merged in. That copy is read once. */
export function createJudge(
  { pgp, keyserverUrl }: Sources,
  now: Date,
  signal?: AbortSignal,
  askKeyserver: AskKeyserver = askEachKeyOnce(keyserverUrl, signal),
): Judge {
  const asked = new Map<string, Promise<Served>>();

  async function readServed(fingerprint: string): Promise<Served> {
    const reply = await askKeyserver(fingerprint);
    if (reply.status === 'missing') return { state: 'missing' };
    if (reply.status !== 'found') return { state: 'unreachable' };
    // A reply that holds another key, or a damaged one, is no answer about this key.
    const copy = await pgp.mergeKeys(fingerprint, [reply.key], now);
    return copy ? { state: 'found', key: reply.key, facts: copy.facts } : { state: 'unreachable' };
  }

  return async (
    { key, signature, records, ...claim },
    { onStoredCopy, copies: further = [] } = {},
  ) => {
    const { owner: address, fingerprint } = claim;
    const toJudge = { address, fingerprint, key, signature, stored: true, now };
    const alone = await pgp.judgeClaim(toJudge);
    const detailsOf = (facts: KeyFacts, served?: Served): ClaimDetails => ({
      key: facts,
      stored: { key, signature },
      keyserver: served?.state,
      storedCopyBehind: summaryOf(facts) !== summaryOf(alone.key ?? facts),
      proofs: listProofs(proofsOf(facts)).map((proof) => ({
        ...proof,
        storedOnly: !!served && !proofsOf(served.facts).includes(proof.uri),
      })),
      records,
    });
    if (!alone.key || !(wasOnceGood(alone) || mayLackOnlyABinding(alone))) {
      return { ...claim, judgement: alone, details: null };
    }
    if (alone.onceGood) {
      onStoredCopy?.({ ...claim, judgement: alone, details: detailsOf(alone.key) });
    }

    const asking = asked.get(fingerprint) ?? readServed(fingerprint);
    asked.set(fingerprint, asking);
    const served = await asking;
    const { judgement, copies } = await judgeMerged(pgp, askKeyserver, {
      claim: toJudge,
      alone,
      copies: served.key ? [served.key, ...further] : further,
    });
    // Either copy will do. Otherwise a thief could void the owner's compromised mark, by
    // uploading a self-signature that takes signing away from the key that made the statement.
    if (!wasOnceGood(alone) && !wasOnceGood(judgement)) {
      return { ...claim, judgement, details: null };
    }
    const merged = await pgp.mergeKeys(fingerprint, [key, ...copies], now);
    const details = { ...detailsOf(judgement.key ?? alone.key, served), merged };
    details.storedCopyBehind ||= judgement.verdict !== alone.verdict;
    return { ...claim, judgement, details };
  };
}

/** A statement that has run out was still made by the key, for this owner. */
function wasOnceGood(judgement: Judgement): boolean {
  return (
    judgement.onceGood || (judgement.verdict === 'bad-signature' && judgement.reason === 'expired')
  );
}

/** The only faults that a newer copy of the key can cure. */
function mayLackOnlyABinding({ verdict }: Judgement): boolean {
  return verdict === 'wrong-key' || verdict === 'unsupported';
}

function proofsOf(facts?: KeyFacts): string[] {
  return facts?.userIds.flatMap(({ proofs }) => proofs) ?? [];
}

/** Leaves out user IDs and subkeys as such, since an owner may keep some off the chain on purpose. */
function summaryOf(facts: KeyFacts): string {
  const proofs = [...new Set(proofsOf(facts))].sort();
  return JSON.stringify([facts.revoked, facts.expiresAt, proofs]);
}
