import type { MergedKey } from '@/lib/pgp/mergeKeys';
import type { CheckedClaim, Identity } from './identity';
import { strictStatus } from './status';

/** A key, and the oldest good claim on it among those that were asked for. */
export type ClaimedKey = { key: MergedKey; claim: CheckedClaim };

export type ChosenKeys = {
  /** The most recently claimed comes first. */
  good: ClaimedKey[];
  /** Revoked or expired, as each itself tells gpg. Only a keyserver should pass these on. */
  withdrawn: MergedKey[];
};

/** The one function that says which of an identity's keys may be handed out, to gpg or for any use. */
export function chooseKeys({ claims }: Identity): ChosenKeys | 'keyserver-unreachable' {
  const unrevoked = claims.filter(({ details }) => details && !details.key.revoked);
  // The keyserver may hold a revocation, and gpg would take a copy without it for "not changed".
  if (unrevoked.some(({ details }) => details?.keyserver === 'unreachable')) {
    return 'keyserver-unreachable';
  }
  const good = new Map<string, ClaimedKey>();
  const withdrawn = new Map<string, MergedKey>();
  for (const claim of [...claims].sort(oldestFirst)) {
    const key = claim.details?.merged;
    if (!key || good.has(claim.fingerprint)) continue;
    if (strictStatus(claim) === 'good') good.set(claim.fingerprint, { key, claim });
    else if (isToldByKey(claim)) withdrawn.set(claim.fingerprint, key);
  }
  for (const fingerprint of good.keys()) withdrawn.delete(fingerprint);
  return { good: [...good.values()].reverse(), withdrawn: [...withdrawn.values()] };
}

function oldestFirst(a: CheckedClaim, b: CheckedClaim): number {
  return Number(a.createdAt) - Number(b.createdAt) || a.index - b.index;
}

function isToldByKey({ details, state, judgement, doubts }: CheckedClaim): boolean {
  // Whatever became of the claim: nobody can use a revoked key, and its holders must learn of it.
  if (details?.key.revoked) return true;
  // OpenPGP cannot carry the registry's "ended" or a doubt, so such a key would look sound.
  if (state !== 'active' || doubts.length > 0) return false;
  return ['key-expired', 'key-revoked'].includes(judgement.verdict);
}
