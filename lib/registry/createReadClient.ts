import { type Chain, type Client, createClient, type Transport } from 'viem';
import { chainOf, type ChainSettings } from './chainOf';
import { failover } from './failover';

/** Any client will do for reading, a `ChainClient` included. */
export type ReadClient = Client<Transport, Chain>;

/** A client with no actions attached, so that a page loads only those that it calls. */
export function createReadClient(
  settings: ChainSettings,
  ccipRead: ReadClient['ccipRead'] = false,
): ReadClient {
  const transport = settings.transport ?? failover(settings.rpcUrls, {});
  return createClient({ chain: chainOf(settings), transport, ccipRead });
}
