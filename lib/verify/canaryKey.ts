import type { CheckedClaim } from '@/lib/identity/identity';
import type { ClaimStatus } from '@/lib/identity/status';

/** A claim's key: its copy on chain, and that merged with every other. */
export type CanaryKey = {
  fingerprint: string;
  status: ClaimStatus;
  stored: Uint8Array;
  merged?: Uint8Array;
};

export function canaryKeyOf({ fingerprint, status, stored, details }: CheckedClaim): CanaryKey {
  return { fingerprint, status, stored: stored.key, merged: details?.merged?.bytes };
}
