import { type Address, hexToBytes } from 'viem';
import { registry } from '@/contracts-abi/registry';
import type { ChainClient } from './createChainClient';

/** The stored bytes of one claim, read in one call so that both come from the same block. */
export async function readPayload(
  client: ChainClient,
  owner: Address,
  index: number,
): Promise<{ signature: Uint8Array; key: Uint8Array }> {
  const args = [owner, BigInt(index)] as const;
  const call = { ...registry, args } as const;
  const [signature, key] = await client.multicall({
    allowFailure: false,
    contracts: [
      { ...call, functionName: 'signatureBytes' },
      { ...call, functionName: 'keyBytes' },
    ],
  });
  return { signature: hexToBytes(signature), key: hexToBytes(key) };
}
