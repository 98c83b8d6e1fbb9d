import { parseAttestation, type Attestation } from '@/lib/attestation/attestationFile';
import { checkWalletOffline } from '@/lib/attestation/checkWalletOffline';
import type { AttestationJudgement } from '@/lib/attestation/judgeAttestation';
import { createChainClient } from '@/lib/registry/createChainClient';
import type { Settings } from '@/lib/settings/settings';
import { walletStatement } from '@/lib/text/statements';
import { checkWalletSignature } from '@/lib/wallet/checkWalletSignature';
import { askAbout, type KeyAnswer, type Context } from './findKeys';
import type { Unusable } from './signedPaste';
import type { WalletOutcome } from './tools';

export type AttestationReport = AttestationJudgement &
  Omit<KeyAnswer, 'copies'> &
  Pick<Attestation, 'address' | 'fingerprint' | 'chainId'> & { kind: 'attestation' };

const OUTCOMES = {
  plain: 'valid',
  contract: 'valid',
  invalid: 'invalid',
  absent: 'unknown',
  unreachable: 'unknown',
} as const;

/** Judges an attestation file as of today, and finds the key's claims on chain. */
export async function checkAttestation(
  text: string,
  context: Context,
): Promise<AttestationReport | Unusable> {
  const { settings, tools, now } = context;
  const parsed = parseAttestation(text);
  if (!parsed.ok) return { kind: 'unusable', advice: parsed.advice };
  const { attestation } = parsed;
  const { address, fingerprint, chainId, pgp } = attestation;
  const [wallet, { copies, ...answer }] = await Promise.all([
    checkWallet(attestation, settings),
    askAbout(fingerprint, context),
  ]);

  let judged = await tools.judgeAttestationWith(attestation, wallet, now);
  // The file holds the key as it was. Since then it may have been revoked, or extended.
  const merged =
    judged.judgement.onceGood && (await tools.mergeKeys(fingerprint, [pgp.key, ...copies], now));
  if (merged) {
    judged = await tools.judgeAttestationWith(
      { ...attestation, pgp: { ...pgp, key: merged.armored } },
      wallet,
      now,
    );
  }
  return { kind: 'attestation', address, fingerprint, chainId, ...judged, ...answer };
}

async function checkWallet(
  { address, fingerprint, chainId, wallet }: Attestation,
  settings: Settings,
): Promise<WalletOutcome> {
  if (!wallet.signature) return 'unknown';
  const signed = {
    address,
    message: walletStatement(fingerprint),
    signature: wallet.signature,
    type: wallet.type,
  };
  // On another chain, the same address may be another contract, or none.
  if (chainId !== settings.network.chainId) return checkWalletOffline(signed);
  return OUTCOMES[await checkWalletSignature(createChainClient(settings), signed)];
}
