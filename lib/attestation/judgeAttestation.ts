import type { Hex } from 'viem';
import { adviceFor } from '@/lib/claim/advice/adviceFor';
import { judgeClaim } from '@/lib/claim/judgeClaim';
import type { Judgement, Verdict } from '@/lib/claim/judgement';
import type { Advice } from '@/lib/text/advice';
import { keyStatement, walletStatement } from '@/lib/text/statements';
import type { Attestation } from './attestationFile';

export type WalletCheck = (signed: {
  address: Hex;
  message: string;
  signature: Hex;
  type: Attestation['wallet']['type'];
}) => Promise<'valid' | 'invalid' | 'unknown'>;

export type AttestationJudgement = {
  /** `verified` only when both directions hold. */
  verdict: Verdict | 'could-not-check';
  /** The key's direction alone. */
  judgement: Judgement;
  advice?: Advice;
};

export async function judgeAttestation(
  { address, fingerprint, wallet, pgp }: Attestation,
  { now, checkWallet }: { now: Date; checkWallet: WalletCheck },
): Promise<AttestationJudgement> {
  const { signature, key } = pgp;
  const judgement = await judgeClaim({ address, fingerprint, signature, key, now });
  const refuse = (
    verdict: AttestationJudgement['verdict'],
    advice: Advice,
  ): AttestationJudgement => ({
    verdict,
    judgement,
    advice,
  });
  if (judgement.verdict !== 'verified') {
    return refuse(judgement.verdict, adviceFor(judgement, { address, fingerprint }));
  }

  const cure = `Look the address up, in Scry or with "signet lookup ${address}": a claim on chain proves it.`;
  const message = walletStatement(fingerprint);
  if (wallet.statement !== message || pgp.statement !== keyStatement(address)) {
    const cause = 'The statements in this file are not those for its address and its key.';
    return refuse('wrong-statement', { cause, cure });
  }
  const outcome =
    wallet.signature && wallet.signature !== '0x'
      ? await checkWallet({
          address,
          message,
          signature: wallet.signature,
          type: wallet.type,
        }).catch(() => 'unknown' as const)
      : 'missing';
  if (outcome === 'valid') return { verdict: 'verified', judgement };
  if (outcome === 'invalid') {
    const cause = `The wallet’s signature is not one by ${address} for this key.`;
    return refuse('bad-signature', { cause, cure });
  }
  const why =
    outcome === 'missing'
      ? 'the file holds no signature by the wallet'
      : 'the wallet’s signature can only be checked on chain';
  return refuse('could-not-check', { cause: `The key signed for ${address}, but ${why}.`, cure });
}
