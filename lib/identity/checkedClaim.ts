import { isOutage, type KeyserverCopy } from '@/lib/keyserver/keyserverCopy';
import type { UserIdFacts, KeyFacts } from '@/lib/pgp/keyFacts';
import type { MergedKey } from '@/lib/pgp/mergeKeys';
import type { CheckedClaim, ClaimDetails, JudgedClaim, KeyserverState } from './identity';
import { mayBeGenuine, type StoredClaim } from './readStored';
import { type Assessment, statusOf } from './status';

type History = { served: KeyserverCopy; merged?: MergedKey; claims: JudgedClaim[] };

const NOT_READ_YET: Assessment = { status: 'unknown', doubts: [], marked: false };

/** A claim as it is shown, once its key's whole history is known. */
export function checkedClaim(claim: JudgedClaim, history: History): CheckedClaim {
  return present(claim, statusOf(claim, history.claims), history);
}

/** A claim from its own bytes alone. That may show it to be bad, and never to be good. */
export function firstLook(stored: StoredClaim): CheckedClaim {
  const claim = { ...stored, judgement: stored.alone, signedBy: stored.alone.signedBy };
  return present(claim, mayBeGenuine(stored) ? NOT_READ_YET : statusOf(claim, undefined));
}

function present(claim: JudgedClaim, assessment: Assessment, history?: History): CheckedClaim {
  const details = claim.signedBy ? detailsOf(claim, history) : null;
  return { ...claim, ...assessment, details, ensName: null };
}

export function keyserverStateOf(served: KeyserverCopy): KeyserverState {
  if (isOutage(served)) return 'unreachable';
  return served.status === 'found' ? 'found' : 'missing';
}

function detailsOf({ alone, judgement }: JudgedClaim, history?: History): ClaimDetails | null {
  const facts = judgement.key ?? alone.key;
  if (!facts) return null;
  const served = history?.served.facts;
  const key = { ...facts, userIds: onlyWhatIsIn([alone.key, served], facts.userIds) };
  return {
    key,
    merged: history?.merged,
    keyserver: history && keyserverStateOf(history.served),
    storedCopyBehind:
      judgement.verdict !== alone.verdict || summaryOf(key) !== summaryOf(alone.key ?? key),
    proofs: [...new Set(urisIn(key))].map((uri) => ({
      uri,
      storedOnly: !!history && !urisIn(served).includes(uri),
    })),
    records: null,
  };
}

/** Another claim's copy may end a name or a proof, but lends this claim none of its own. */
function onlyWhatIsIn(copies: (KeyFacts | undefined)[], userIds: UserIdFacts[]): UserIdFacts[] {
  const texts = new Set(copies.flatMap((each) => each?.userIds.map(({ text }) => text)));
  const uris = new Set(copies.flatMap(urisIn));
  return userIds
    .filter(({ text }) => texts.has(text))
    .map((userId) => ({
      ...userId,
      proofs: userId.proofs.filter((uri) => uris.has(uri)),
      proofNotations: userId.proofNotations.filter(({ value }) => uris.has(value)),
    }));
}

function urisIn(facts?: KeyFacts): string[] {
  return facts?.userIds.flatMap(({ proofs }) => proofs) ?? [];
}

/** Leaves out user IDs and subkeys as such, since an owner may keep some off the chain on purpose. */
function summaryOf(facts: KeyFacts): string {
  return JSON.stringify([facts.revoked, facts.expiresAt, [...new Set(urisIn(facts))].sort()]);
}
