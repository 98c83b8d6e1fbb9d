import type { Attestation } from '@/lib/attestation/attestationFile';
import {
  judgeAttestation,
  type AttestationJudgement,
  type WalletCheck,
} from '@/lib/attestation/judgeAttestation';
import { judgeClaim } from '@/lib/claim/judgeClaim';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { mergeKeys } from '@/lib/pgp/mergeKeys';
import { judgeSignatures, listSigners } from './judgeSignatures';

export type WalletOutcome = Awaited<ReturnType<WalletCheck>>;

/** A worker may not ask the chain, so it is told what became of the wallet's signature. */
function judgeAttestationWith(
  attestation: Attestation,
  wallet: WalletOutcome,
  now: Date,
): Promise<AttestationJudgement> {
  return judgeAttestation(attestation, { now, checkWallet: () => Promise.resolve(wallet) });
}

/** All that needs OpenPGP.js. It is passed in, so that a page can run it in a worker. */
export const tools = {
  judgeClaim,
  mergeKeys,
  describeKeys,
  listSigners,
  judgeSignatures,
  judgeAttestationWith,
};
export type Tools = typeof tools;
