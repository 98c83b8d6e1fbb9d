import { ECDSA_SIGNATURE_LENGTH } from './attestationFile';
import type { WalletCheck } from './judgeAttestation';

/** Recovers the signer with no network. Only the chain can speak for a contract wallet. */
export const checkWalletOffline: WalletCheck = async ({ address, message, signature, type }) => {
  if (signature.length !== ECDSA_SIGNATURE_LENGTH) return 'unknown';
  const { recoverSigner } = await import('./recoverSigner');
  const signer = await recoverSigner(message, signature);
  if (signer?.toLowerCase() === address.toLowerCase()) return 'valid';
  return type === 'contract' ? 'unknown' : 'invalid';
};
