import { createClient, http, type Chain, type EIP1193Provider } from 'viem';
import { injected, type CreateConnectorFn } from 'wagmi';
import { NETWORKS } from '@/lib/settings/networks';

export const TEST_WALLET_ID = 'signet-test';

/** The local node's first unlocked account. The node does the signing, so the app holds no key. */
export function testWallet(chain: Chain): CreateConnectorFn {
  if (chain.id !== NETWORKS.sandbox.chainId)
    throw new Error('The test wallet is for the sandbox alone.');
  const node = createClient({ chain, transport: http() });
  const request = async (call: { method: string; params?: unknown }): Promise<unknown> => {
    if (call.method.startsWith('wallet_')) return null;
    if (!['eth_accounts', 'eth_requestAccounts'].includes(call.method))
      return node.request(call as never);
    return (
      await node.request<{ Parameters?: undefined; ReturnType: string[] }>({
        method: 'eth_accounts',
      })
    ).slice(0, 1);
  };
  const provider = { request, on() {}, removeListener() {} } as EIP1193Provider;
  return injected({
    shimDisconnect: false,
    target: { id: TEST_WALLET_ID, name: 'Test wallet', provider },
  });
}
