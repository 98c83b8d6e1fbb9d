import { isAddressEqual, recoverMessageAddress, type Address, type Hex } from 'viem';
import type { ChainClient } from '@/lib/registry/createChainClient';

/** `absent` is a Safe's `0x`; `contract` is ERC-1271 or ERC-6492. */
export type WalletSignatureCheck = 'plain' | 'contract' | 'absent' | 'invalid' | 'unreachable';

export async function checkWalletSignature(
  client: ChainClient,
  { address, message, signature }: { address: Address; message: string; signature: Hex },
): Promise<WalletSignatureCheck> {
  if (signature === '0x') return 'absent';
  const signer = await recoverMessageAddress({ message, signature }).catch(() => undefined);
  if (signer && isAddressEqual(signer, address)) return 'plain';
  try {
    if (await client.verifyMessage({ address, message, signature })) return 'contract';
    // viem answers "false" for a dead node too, so see that the chain answers before blaming the wallet.
    await client.getCode({ address });
    return 'invalid';
  } catch {
    return 'unreachable';
  }
}
