import { claimsByKey } from '@/lib/identity/claimsByKey';
import type { Sources } from '@/lib/identity/sources';
import type { KeyFacts } from '@/lib/pgp/keyFacts';

/** The stored copy of a key under its active claim, or `null` where it has none that was ever good. */
export async function readPublishedKey(
  sources: Sources,
  fingerprint: string,
  now: Date,
): Promise<KeyFacts | null> {
  const claims = await claimsByKey(fingerprint, sources, now);
  const claim = claims.findLast(({ state }) => state === 'active');
  return (
    (await sources.pgp.mergeKeys(fingerprint, [claim?.details?.stored.key], now))?.facts ?? null
  );
}
