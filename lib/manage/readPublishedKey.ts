import { lookUp } from '@/lib/identity/lookUp';
import type { Sources } from '@/lib/identity/sources';
import type { KeyFacts } from '@/lib/pgp/keyFacts';

/** The stored copy of a key under its active claim, or `null` where it has none that was ever good. */
export async function readPublishedKey(
  sources: Sources,
  fingerprint: string,
  now: Date,
): Promise<KeyFacts | null> {
  const { claims } = await lookUp({ kind: 'fingerprint', value: fingerprint }, sources, { now });
  const claim = claims.findLast(
    (each) => each.fingerprint === fingerprint && each.state === 'active' && each.details,
  );
  return (
    (await sources.pgp.mergeKeys(fingerprint, [claim?.details?.stored.key], now))?.facts ?? null
  );
}
