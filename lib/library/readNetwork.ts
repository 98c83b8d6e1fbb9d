import { custom, type EIP1193RequestFn } from 'viem';
import * as z from 'zod/mini';
import { LookupError } from '@/lib/identity/LookupError';
import type { ChainSettings } from '@/lib/registry/chainOf';
import { failover } from '@/lib/registry/failover';
import { type Network, NETWORKS } from '@/lib/settings/networks';
import { httpUrl } from '@/lib/settings/parseSettings';
import { DEFAULT_KEYSERVER_URL, type Settings } from '@/lib/settings/settings';
import { SignetError } from './call';
import { listOf } from './readOptions';

type Requester = { request: EIP1193RequestFn };

export const NETWORK_OPTIONS = {
  network: z.optional(
    z.enum(['mainnet', 'sepolia', 'sandbox'], 'must be mainnet, sepolia or sandbox'),
  ),
  rpcUrls: listOf(httpUrl),
  client: z.optional(
    z.custom<Requester>(
      (value) => typeof (value as Partial<Requester> | null)?.request === 'function',
      'must be a viem client',
    ),
  ),
  keyserverUrl: z.optional(httpUrl),
  signal: z.optional(z.instanceof(AbortSignal, { error: 'must be an AbortSignal' })),
};

type Options = z.infer<z.ZodMiniObject<typeof NETWORK_OPTIONS>>;

/** Of a caller's client only the connection is used, so its own way with ENS gateways is not. */
export async function readNetwork(options: Options): Promise<Settings & ChainSettings> {
  const { client, signal, keyserverUrl = DEFAULT_KEYSERVER_URL } = options;
  if (client && options.rpcUrls)
    throw new SignetError('bad-input', 'Give client or rpcUrls, and not both.');
  const named = options.network && NETWORKS[options.network];
  const network = client ? await networkOf(client, named) : (named ?? NETWORKS.mainnet);
  const { rpcUrls = network.publicRpcUrls } = options;
  const node = client ?? failover(rpcUrls, {})({});
  const request = async (call: Parameters<EIP1193RequestFn>[0]): Promise<unknown> => {
    signal?.throwIfAborted();
    return node.request(call);
  };
  const transport = custom({ request }, { retryCount: 0 });
  return { network, rpcUrls, transport, keyserverUrl, mirrors: {} };
}

/** It is asked, since a wallet's client follows the wallet, whatever chain it was made for. */
async function networkOf(client: Requester, named?: Network): Promise<Network> {
  const chainId = await client.request({ method: 'eth_chainId' }).then(Number, () => {
    throw new LookupError('chain');
  });
  const allowed = named ? [named] : Object.values(NETWORKS);
  const network = allowed.find((each) => each.chainId === chainId);
  if (network) return network;
  const wanted = named?.label ?? 'mainnet or Sepolia';
  throw new SignetError(
    'bad-input',
    `The client is on chain ${chainId}. Give one that is on ${wanted}.`,
  );
}
