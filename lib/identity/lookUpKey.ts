import { claimsByKey } from './claimsByKey';
import type { CheckedClaim } from './identity';
import { LookupError } from './LookupError';
import type { Sources } from './sources';

/** `claimsByKey`, for those who can go on without the registry: it gives nothing when that is down. */
export async function lookUpKey(
  fingerprintOrKeyId: string,
  sources: Sources,
  now: Date,
): Promise<CheckedClaim[] | undefined> {
  try {
    return await claimsByKey(fingerprintOrKeyId, sources, now);
  } catch (error) {
    if (error instanceof LookupError) return undefined;
    throw error;
  }
}
