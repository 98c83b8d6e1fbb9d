import {
  type Address,
  type Chain,
  createTestClient,
  http,
  type PublicActions,
  publicActions,
  type TestClient,
  type Transport,
  type WalletActions,
  walletActions,
} from 'viem';
import {
  ETH_USD_FEED_ADDRESS,
  MULTICALL3_ADDRESS,
  REGISTRY_ADDRESS,
} from '@/contracts-abi/addresses';
import { chainOf } from '@/lib/registry/chainOf';
import { type Network, NETWORKS } from '@/lib/settings/networks';
import { contractArtifact } from './contractArtifact';
import { type Anvil, spawnAnvil } from './spawnAnvil';

/** Reads, writes from any unlocked account, and anvil's own calls such as `setBalance`. */
export type DevClient = TestClient<'anvil', Transport, Chain, undefined> &
  PublicActions<Transport, Chain, undefined> &
  WalletActions<Chain, undefined>;

export type SandboxChain = Omit<Anvil, 'url'> & {
  rpcUrl: string;
  /** With `network`, makes this object the settings that `createChainClient` takes. */
  rpcUrls: readonly string[];
  network: Network;
  client: DevClient;
  /** Ten funded accounts that anvil signs for. */
  accounts: Address[];
};

const CONTRACTS = {
  PGPRegistry: REGISTRY_ADDRESS,
  Multicall3: MULTICALL3_ADDRESS,
  PriceFeed: ETH_USD_FEED_ADDRESS,
} as const;

/** Starts anvil with the stand-in registry, Multicall3 and price feed at their mainnet addresses. */
export async function startChain({
  port = 0,
  chainId = NETWORKS.sandbox.chainId,
}: { port?: number; chainId?: number } = {}): Promise<SandboxChain> {
  const known = Object.values(NETWORKS).find((network) => network.chainId === chainId);
  const network = known ?? { ...NETWORKS.sandbox, chainId };
  const { url: rpcUrl, ended, stop } = await spawnAnvil(port, chainId);
  const settings = { network, rpcUrls: [rpcUrl] };
  const client = createTestClient({
    mode: 'anvil',
    chain: chainOf(settings),
    transport: http(rpcUrl, { retryCount: 0, timeout: 60_000 }),
    cacheTime: 0,
    pollingInterval: 50,
  })
    .extend(publicActions)
    .extend(walletActions);
  try {
    for (const [name, address] of Object.entries(CONTRACTS)) {
      await client.setCode({ address, bytecode: contractArtifact(name).deployedBytecode });
    }
    // So that a read pinned to the latest block finds the code too.
    await client.mine({ blocks: 1 });
    return { ...settings, rpcUrl, client, accounts: await client.getAddresses(), ended, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
