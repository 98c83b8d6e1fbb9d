import { type Chain, createPublicClient, type PublicClient, type Transport } from 'viem';
import { chainOf, type ChainSettings } from './chainOf';
import { failover, type FailoverOptions } from './failover';

export type ChainClient = PublicClient<Transport, Chain>;

export type ChainClientOptions = FailoverOptions & {
  /** Lets a contract send the client to a host of its choosing, as off-chain ENS names need. */
  ccipRead?: true | ChainClient['ccipRead'];
};

export function createChainClient(
  settings: ChainSettings,
  { ccipRead = false, ...options }: ChainClientOptions = {},
): ChainClient {
  return createPublicClient({
    chain: chainOf(settings),
    transport: failover(settings.rpcUrls, options),
    ccipRead: ccipRead === true ? undefined : ccipRead,
    cacheTime: 0,
  });
}
