import { encodeFunctionData } from 'viem';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { registryAbi as abi } from '@/contracts-abi/registryAbi';
import type { ChainClient } from '@/lib/registry/createChainClient';
import { filler } from './filler';

const SMALL = 32;
/** A node's estimate may be 1.5% high, which a shorter span would magnify. */
const SPAN = 2048;

/**
 * The gas that one more stored byte takes, which forks change: the difference between the node's
 * estimates for two made-up claims. It throws when the node gives none.
 */
export async function readGasPerByte(client: ChainClient): Promise<number> {
  const [account, fingerprint, signature] = [filler(20), filler(20), filler(SMALL, 'signature')];
  const estimate = (keyBytes: number): Promise<bigint> => {
    const args = [fingerprint, signature, filler(keyBytes, 'key')] as const;
    const data = encodeFunctionData({ abi, functionName: 'attest', args });
    return client.estimateGas({ account, to: REGISTRY_ADDRESS, data, prepare: false });
  };
  const [small, large] = await Promise.all([estimate(SMALL), estimate(SMALL + SPAN)]);
  const gasPerByte = Math.round(Number(large - small) / SPAN);
  if (gasPerByte <= 0) throw new Error('The node’s estimates do not grow with the key.');
  return gasPerByte;
}
