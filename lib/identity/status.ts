import type { Judgement, Verdict } from '@/lib/claim/judgement';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { type Claim, isBy } from '@/lib/registry/claim';

/** docs/green.md says what each means, and has these rules in words. */
export const CLAIM_STATUSES = ['good', 'doubtful', 'ended', 'bad', 'unknown'] as const;
export type ClaimStatus = (typeof CLAIM_STATUSES)[number];

/** What speaks against a key without ending it. */
export type Doubt =
  | { type: 'marked'; by: Claim['owner'] }
  /** `by` is set when the revocation is in a designated revoker's name. */
  | { type: 'may-be-revoked'; by?: string };

export type Assessment = {
  status: ClaimStatus;
  /** They are listed whatever the status. */
  doubts: Doubt[];
  /** A compromised mark counts against it: another owner's, which is a doubt, or its own owner's. */
  marked: boolean;
  /** It is its own owner's, whom the registry then bars from the key for ever. */
  barred?: boolean;
};

/** What a key is said to have signed: a claim, on chain or in the making, or else a document. */
export type Act = Partial<Pick<Claim, 'state' | 'createdAt'>> & {
  /** With every copy of the key merged in. */
  judgement: { verdict: Verdict; key?: KeyFacts };
  /** The key or subkey that truly signed it, whatever has become of that since. */
  signedBy?: string;
  owner?: string;
};

type ClaimOnKey = Claim & Pick<Act, 'signedBy'>;

type KeyAndClaims = { fingerprint: string; merged?: { facts: KeyFacts }; claims?: ClaimOnKey[] };

/**
 * The one function that decides what is green. `claims` are all those on the key, or nothing when
 * they could not be read.
 */
export function statusOf(act: Act, claims: readonly ClaimOnKey[] | undefined): Assessment {
  if (!act.signedBy) return { status: 'bad', doubts: [], marked: false };
  const { verdict, key } = act.judgement;
  const marks = (claims ?? []).filter(({ revokeReason }) => revokeReason === 'compromised');
  const since = act.createdAt ?? claimedSince(act, claims);
  const markers = marks
    .filter((mark) => mark.signedBy && !isBy(mark, act.owner) && !isDisowned(mark, key, since))
    .map(({ owner }) => owner);
  const doubts = [...new Set(markers)].map((by): Doubt => ({ type: 'marked', by }));
  if (key?.mayBeRevoked) doubts.push({ type: 'may-be-revoked', by: key.mayBeRevokedBy?.[0] });

  const barred = marks.some((mark) => isBy(mark, act.owner));
  const causes = { doubts, marked: barred || markers.length > 0, barred };
  if ((act.state ?? 'active') !== 'active' || verdict !== 'verified' || barred) {
    return { status: 'ended', ...causes };
  }
  if (doubts.length > 0) return { status: 'doubtful', ...causes };
  return { status: claims ? 'good' : 'unknown', ...causes };
}

/** The status of a claim that is not on chain as it stands here, from the verdict on it. */
export function statusOfDraft(
  judgement: Judgement,
  owner: string,
  claims: readonly ClaimOnKey[] | undefined,
): Assessment {
  return statusOf({ judgement, signedBy: judgement.signedBy, owner }, claims);
}

/** The status that anything this key signed would have, for `owner` if one is given. */
export function statusOfKey(
  { fingerprint, merged, claims }: KeyAndClaims,
  owner?: string,
): Assessment {
  const key = merged?.facts;
  const verdict = key?.revoked ? 'key-revoked' : key?.expired ? 'key-expired' : 'verified';
  return statusOf({ judgement: { verdict, key }, signedBy: fingerprint, owner }, claims);
}

/** For whatever hands out a key, or has no room to warn that the keyserver could not be asked. */
export function strictStatus({
  status,
  details,
}: Assessment & { details: { keyserver?: string } | null }): ClaimStatus {
  return status === 'good' && details?.keyserver === 'unreachable' ? 'unknown' : status;
}

/** What is not itself on chain is as old as the oldest active claim that it stands on. */
function claimedSince({ owner }: Act, claims: readonly ClaimOnKey[] = []): Date | undefined {
  return claims
    .filter((claim) => claim.signedBy && claim.state === 'active' && (!owner || isBy(claim, owner)))
    .map(({ createdAt }) => createdAt)
    .sort((a, b) => Number(a) - Number(b))[0];
}

/**
 * A thief with only a subkey can claim the key and mark it, and revoking that subkey undoes the
 * mark. Not for a newer claim: a thief with the whole key could revoke the owner's subkey.
 */
function isDisowned(mark: ClaimOnKey, key?: KeyFacts, since?: Date): boolean {
  const signer = key?.subkeys.find(({ fingerprint }) => fingerprint === mark.signedBy);
  return !!signer?.revoked && since !== undefined && since < mark.createdAt;
}
