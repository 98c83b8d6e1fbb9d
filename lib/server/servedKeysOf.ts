import type { CheckedClaim, Identity } from '@/lib/identity/identity';
import { armor } from '@/lib/packets/armor';
import { joinBytes } from '@/lib/packets/bytes';
import { type MergedKey, mergeKeys } from '@/lib/pgp/mergeKeys';
import { hkpIndex } from './hkpIndex';

export type ServedKeys = { armored: string; index: string } | 'none' | 'keyserver-unreachable';

/** What HKP serves for an identity: merged keys, which hold verified packets alone. */
export async function servedKeysOf({ claims }: Identity): Promise<ServedKeys> {
  const served = claims.filter(isServed);
  const unrevoked = claims.filter(({ details }) => details && !details.key.revoked);
  // The keyserver may hold a revocation, and gpg would take a copy without it for "not changed".
  if (unrevoked.some(({ details }) => details?.keyserver === 'unreachable')) {
    return 'keyserver-unreachable';
  }
  const fingerprints = [...new Set(served.map(({ fingerprint }) => fingerprint))];
  const merged = await Promise.all(fingerprints.map((each) => keyOf(each, served)));
  const keys = merged.filter((key) => key !== undefined).sort(usableFirst);
  if (keys.length === 0) return 'none';
  // A version 6 key makes gpg drop the key before it, so in a mixed set only the index lists it.
  const version = Math.min(...keys.map(({ facts }) => facts.version));
  const together = keys.filter(({ facts }) => facts.version === version);
  const bytes = joinBytes(together.map((key) => key.bytes));
  return { armored: armor('PUBLIC KEY BLOCK', bytes, version), index: hkpIndex(keys) };
}

function isServed({ details, state, judgement, compromisedBy }: CheckedClaim): boolean {
  if (!details) return false;
  // Whatever became of the claim: nobody can use a revoked key, and its holders must learn of it.
  if (details.key.revoked) return true;
  // OpenPGP cannot carry the registry's "ended" or "compromised", so such a key would look sound.
  if (state !== 'active' || compromisedBy) return false;
  return ['verified', 'key-expired', 'key-revoked'].includes(judgement.verdict);
}

/** Each claim stores a copy of its own, and a revocation may be in only one of them. */
async function keyOf(fingerprint: string, claims: CheckedClaim[]): Promise<MergedKey | undefined> {
  const copies = claims
    .filter((claim) => claim.fingerprint === fingerprint)
    .map(({ details }) => details?.merged);
  if (copies.length === 1) return copies[0];
  const inputs = copies.map((copy) => copy?.bytes);
  return mergeKeys(fingerprint, inputs, new Date());
}

function usableFirst({ facts: a }: MergedKey, { facts: b }: MergedKey): number {
  return Number(a.revoked || a.expired) - Number(b.revoked || b.expired);
}
