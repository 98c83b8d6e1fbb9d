import { lookUp } from '@/lib/identity/lookUp';
import { readPayload } from '@/lib/registry/readPayload';
import type { Advice } from '@/lib/text/advice';
import type { WriteSources } from './writeSources';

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
): Promise<KeyHistory> {
  const found = await lookUp({ kind: 'fingerprint', value: fingerprint }, sources);
  const claims = found.claims.filter((claim) => claim.fingerprint === fingerprint);
  const mark = claims.find(
    ({ details, revokeReason }) => details && revokeReason === 'compromised',
  );
  const revoked = claims.filter(
    ({ judgement }) => judgement.key?.revoked || judgement.verdict === 'key-revoked',
  );
  return {
    barred: mark && {
      cause: `${mark.owner} held this key and marked it compromised, so no claim on it can verify.`,
      cure: 'Make a new key, and claim that one.',
    },
    revokedCopies: await Promise.all(
      revoked.map(
        async ({ details, owner, index }) =>
          (details?.stored ?? (await readPayload(sources.client, owner, index))).key,
      ),
    ),
  };
}
