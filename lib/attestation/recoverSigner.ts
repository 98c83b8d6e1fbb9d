import { recoverMessageAddress } from 'viem/utils';

/** The address whose key made a `personal_sign` signature, if the signature is well formed. */
export function recoverSigner(
  message: string,
  signature: `0x${string}`,
): Promise<string | undefined> {
  return recoverMessageAddress({ message, signature }).catch(() => undefined);
}
