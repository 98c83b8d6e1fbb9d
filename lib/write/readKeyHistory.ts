import { lookUp, type LookUpOptions } from '@/lib/identity/lookUp';
import type { Advice } from '@/lib/text/advice';
import type { WriteSources } from './write';

/** What other claims on a key would make Scry say of a new one. */
export type KeyHistory = {
  /** Set once a true holder has marked the key compromised. */
  barred?: Advice;
  /** Stored copies that hold a revocation, which counts for every claim on the key. */
  revokedCopies: Uint8Array[];
};

export async function readKeyHistory(
  sources: WriteSources,
  fingerprint: string,
  options?: LookUpOptions,
): Promise<KeyHistory> {
  const found = await lookUp({ kind: 'fingerprint', value: fingerprint }, sources, options);
  const mark = found.claims.find(
    (claim) =>
      claim.fingerprint === fingerprint && claim.details && claim.revokeReason === 'compromised',
  );
  return {
    barred: mark && {
      cause: `${mark.owner} held this key and marked it compromised, so no claim on it can verify.`,
      cure: 'Make a new key, and claim that one.',
    },
    revokedCopies: found.revokedCopies.get(fingerprint) ?? [],
  };
}
