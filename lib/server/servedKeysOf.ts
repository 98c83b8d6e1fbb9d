import type { CheckedClaim, Identity } from '@/lib/identity/identity';
import { strictStatus } from '@/lib/identity/status';
import { armor } from '@/lib/packets/armor';
import { joinBytes } from '@/lib/packets/bytes';
import type { MergedKey } from '@/lib/pgp/mergeKeys';
import { hkpIndex } from './hkpIndex';

export type ServedKeys = { armored: string; index: string } | 'none' | 'keyserver-unreachable';

/** What HKP serves for an identity: merged keys, which hold verified packets alone. */
export function servedKeysOf({ claims }: Identity): ServedKeys {
  const unrevoked = claims.filter(({ details }) => details && !details.key.revoked);
  // The keyserver may hold a revocation, and gpg would take a copy without it for "not changed".
  if (unrevoked.some(({ details }) => details?.keyserver === 'unreachable')) {
    return 'keyserver-unreachable';
  }
  const merged = new Set(claims.filter(isServed).map(({ details }) => details?.merged));
  const keys = [...merged].filter((key) => key !== undefined).sort(usableFirst);
  if (keys.length === 0) return 'none';
  // A version 6 key makes gpg drop the key before it, so in a mixed set only the index lists it.
  const version = Math.min(...keys.map(({ facts }) => facts.version));
  const together = keys.filter(({ facts }) => facts.version === version);
  const bytes = joinBytes(together.map((key) => key.bytes));
  return { armored: armor('PUBLIC KEY BLOCK', bytes, version), index: hkpIndex(keys) };
}

/** A good claim's key, or one that itself tells gpg why it is of no use. */
function isServed(claim: CheckedClaim): boolean {
  const { details, state, judgement, doubts } = claim;
  if (strictStatus(claim) === 'good') return true;
  // Whatever became of the claim: nobody can use a revoked key, and its holders must learn of it.
  if (details?.key.revoked) return true;
  // OpenPGP cannot carry the registry's "ended" or a doubt, so such a key would look sound.
  if (!details || state !== 'active' || doubts.length > 0) return false;
  return ['key-expired', 'key-revoked'].includes(judgement.verdict);
}

function usableFirst({ facts: a }: MergedKey, { facts: b }: MergedKey): number {
  return Number(a.revoked || a.expired) - Number(b.revoked || b.expired);
}
