import { lookUp } from '@/lib/identity/lookUp';
import type { Sources } from '@/lib/identity/sources';
import type { Advice } from '@/lib/text/advice';

/** Once a true holder has marked a key compromised, no later claim on it gets Scry's check. */
export async function findCompromisedMark(
  sources: Sources,
  fingerprint: string,
): Promise<Advice | undefined> {
  const { claims } = await lookUp({ kind: 'fingerprint', value: fingerprint }, sources);
  const mark = claims.find(
    (claim) =>
      claim.fingerprint === fingerprint && claim.details && claim.revokeReason === 'compromised',
  );
  return (
    mark && {
      cause: `${mark.owner} held this key and marked it compromised, so a new claim on it would never verify.`,
      cure: 'Make a new key, and claim that one.',
    }
  );
}
