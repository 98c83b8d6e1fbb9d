import { isAddressEqual, type Address, type Hex } from 'viem';
import type { ChainClient } from '@/lib/registry/createChainClient';

/** What a Safe answers when it signs nothing off chain, and what a draft keeps for one that went on unsigned. */
export const NO_SIGNATURE = '0x';

/** EIP-7702: code with this prefix belongs to an account that still signs with its own key. */
const DELEGATION = '0xef0100';

export async function isContractAccount(client: ChainClient, address: Address): Promise<boolean> {
  const code = await client.getCode({ address });
  return code !== undefined && !code.startsWith(DELEGATION);
}

/** `absent` is `NO_SIGNATURE`; `contract` is ERC-1271 or ERC-6492. */
export type WalletSignatureCheck = 'plain' | 'contract' | 'absent' | 'invalid' | 'unreachable';

export async function checkWalletSignature(
  client: ChainClient,
  { address, message, signature }: { address: Address; message: string; signature: Hex },
): Promise<WalletSignatureCheck> {
  if (signature === NO_SIGNATURE) return 'absent';
  try {
    const { recoverMessageAddress } = await import('@/lib/registry/signatureActions');
    const signer = await recoverMessageAddress({ message, signature }).catch(() => undefined);
    if (signer && isAddressEqual(signer, address)) return 'plain';
    if (await client.verifyMessage({ address, message, signature })) return 'contract';
    // viem answers "false" for a dead node too, so see that the chain answers before blaming the wallet.
    await client.getCode({ address });
    return 'invalid';
  } catch {
    return 'unreachable';
  }
}
