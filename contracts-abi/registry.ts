import { REGISTRY_ADDRESS } from './addresses';
import { registryAbi } from './registryAbi';

/** The registry as viem's contract calls take it. */
export const registry = { address: REGISTRY_ADDRESS, abi: registryAbi } as const;
