import { type Attestation, parseAttestation } from '@/lib/attestation/attestationFile';
import { checkWalletOffline } from '@/lib/attestation/checkWalletOffline';
import {
  type AttestationJudgement,
  judgeAttestation,
  type WalletCheck,
} from '@/lib/attestation/judgeAttestation';
import { readKey } from '@/lib/identity/readKey';
import { createChainClient } from '@/lib/registry/createChainClient';
import { checkWalletSignature } from '@/lib/wallet/checkWalletSignature';
import { aboutKey, type AboutKey, type Context, readingFor } from './context';
import type { Unusable } from './signedPaste';

export type AttestationReport = AttestationJudgement &
  AboutKey &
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
  const { address, fingerprint, chainId } = attestation;
  const reading = readingFor(context);
  const known = await readKey(reading, fingerprint, { given: [attestation.pgp.key] });
  // On another chain, the same address may be another contract, or none.
  const checkWallet: WalletCheck =
    chainId === settings.network.chainId
      ? async (signed) => OUTCOMES[await checkWalletSignature(createChainClient(settings), signed)]
      : checkWalletOffline;
  const [judged, about] = await Promise.all([
    judgeAttestation(attestation, { pgp: tools, now, checkWallet, known }),
    aboutKey(reading, known),
  ]);
  return { kind: 'attestation', address, fingerprint, chainId, ...judged, ...about };
}
