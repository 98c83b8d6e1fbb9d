import { adviceFor } from '@/lib/claim/advice/adviceFor';
import type { Advice } from '@/lib/text/advice';
import type { Attestation } from './attestationFile';
import type { AttestationJudgement } from './judgeAttestation';

/** Why an attestation file does not prove both directions, if it does not. */
export function adviceForAttestation(
  { judgement, wallet }: AttestationJudgement,
  { address, fingerprint }: Pick<Attestation, 'address' | 'fingerprint'>,
): Advice | undefined {
  if (!wallet) return adviceFor(judgement, { address, fingerprint });
  if (wallet === 'valid') return undefined;
  const causes = {
    'wrong-statement': 'The statements in this file are not those for its address and its key.',
    invalid: `The wallet’s signature is not one by ${address} for this key.`,
    missing: `The key signed for ${address}, but the file holds no signature by the wallet.`,
    unknown: `The key signed for ${address}, but the wallet’s signature can only be checked on chain.`,
  };
  return {
    cause: causes[wallet],
    cure: `Look the address up, in Scry or with "signet lookup ${address}": a claim on chain proves it.`,
  };
}
