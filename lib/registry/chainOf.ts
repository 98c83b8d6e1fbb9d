import type { Chain, Transport } from 'viem';
import { ENS_UNIVERSAL_RESOLVER_ADDRESS, MULTICALL3_ADDRESS } from '@/contracts-abi/addresses';
import type { Settings } from '@/lib/settings/settings';

export type ChainSettings = Pick<Settings, 'network' | 'rpcUrls'> & {
  /** A connection that a user of the library brings, in place of `rpcUrls`. */
  transport?: Transport;
};

/** The configured network as viem and wallets describe one. */
export function chainOf({ network, rpcUrls }: ChainSettings): Chain {
  const { chainId, label, explorerUrl, name } = network;
  return {
    id: chainId,
    name: label,
    nativeCurrency: { name: 'Ether', symbol: 'ETH', decimals: 18 },
    rpcUrls: { default: { http: rpcUrls } },
    blockExplorers: explorerUrl ? { default: { name: 'Etherscan', url: explorerUrl } } : undefined,
    contracts: {
      multicall3: { address: MULTICALL3_ADDRESS },
      ensUniversalResolver: { address: ENS_UNIVERSAL_RESOLVER_ADDRESS },
    },
    testnet: name !== 'mainnet',
  };
}
