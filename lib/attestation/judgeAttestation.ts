import type { Hex } from 'viem';
import type { Judgement, Verdict } from '@/lib/claim/judgement';
import type { Pgp } from '@/lib/identity/openPgp';
import type { KnownKey } from '@/lib/identity/readKey';
import { type Assessment, statusOf } from '@/lib/identity/status';
import { keyStatement, walletStatement } from '@/lib/text/statements';
import type { Attestation } from './attestationFile';

export type WalletCheck = (signed: {
  address: Hex;
  message: string;
  signature: Hex;
  type: Attestation['wallet']['type'];
}) => Promise<'valid' | 'invalid' | 'unknown'>;

export type AttestationJudgement = Assessment & {
  /** `verified` only when both directions hold. */
  verdict: Verdict | 'could-not-check';
  /** The key's direction alone. */
  judgement: Judgement;
  /** What became of the wallet's direction. It is not looked at unless the key's holds. */
  wallet?: 'valid' | 'invalid' | 'unknown' | 'missing' | 'wrong-statement';
};

type Options = {
  pgp: Pick<Pgp, 'judgeClaim'>;
  now: Date;
  checkWallet: WalletCheck;
  /** The file holds the key as it was. Without this, what has become of it since goes unseen. */
  known?: Pick<KnownKey, 'copies' | 'claims'>;
};

const VERDICT_OF = {
  valid: 'verified',
  invalid: 'bad-signature',
  unknown: 'could-not-check',
  missing: 'could-not-check',
  'wrong-statement': 'wrong-statement',
} as const;

export async function judgeAttestation(
  attestation: Attestation,
  { pgp, now, checkWallet, known = { copies: [], claims: [] } }: Options,
): Promise<AttestationJudgement> {
  const { address, fingerprint } = attestation;
  const { signature, key } = attestation.pgp;
  const { copies, claims } = known;
  const judgement = await pgp.judgeClaim({ address, fingerprint, signature, key, copies, now });
  const wallet =
    judgement.verdict === 'verified' ? await judgeWallet(attestation, checkWallet) : undefined;
  const verdict = wallet ? VERDICT_OF[wallet] : judgement.verdict;
  const isFalse = wallet === 'invalid' || wallet === 'wrong-statement';
  const act = { judgement, signedBy: isFalse ? undefined : judgement.signedBy, owner: address };
  const assessment = statusOf(act, claims);
  const isOpen = verdict === 'could-not-check' && assessment.status === 'good';
  return { ...assessment, ...(isOpen && { status: 'unknown' }), verdict, judgement, wallet };
}

async function judgeWallet(
  { address, fingerprint, wallet, pgp }: Attestation,
  checkWallet: WalletCheck,
): Promise<NonNullable<AttestationJudgement['wallet']>> {
  const { statement, signature, type } = wallet;
  const message = walletStatement(fingerprint);
  if (statement !== message || pgp.statement !== keyStatement(address)) return 'wrong-statement';
  if (!signature || signature === '0x') return 'missing';
  return checkWallet({ address, message, signature, type }).catch(() => 'unknown');
}
