import { type Chain, createClient, type PublicActions, type Transport } from 'viem';
import {
  call,
  estimateGas,
  getBalance,
  getBlock,
  getBlockNumber,
  getChainId,
  getCode,
  getGasPrice,
  getTransaction,
  getTransactionCount,
  getTransactionReceipt,
  readContract,
} from 'viem/actions';
import { chainOf, type ChainSettings } from './chainOf';
import type { ReadClient } from './createReadClient';
import { failover, type FailoverOptions } from './failover';

type Signatures = typeof import('./signatureActions');

const verifyMessage: Signatures['verifyMessage'] = async (client, args) =>
  (await import('./signatureActions')).verifyMessage(client, args);
const verifyTypedData: Signatures['verifyTypedData'] = async (client, args) =>
  (await import('./signatureActions')).verifyTypedData(client, args);

// viem's public client would bring all of its actions into the page.
const ACTIONS = {
  call,
  estimateGas,
  getBalance,
  getBlock,
  getBlockNumber,
  getChainId,
  getCode,
  getGasPrice,
  getTransaction,
  getTransactionCount,
  getTransactionReceipt,
  readContract,
  verifyMessage,
  verifyTypedData,
};

type Actions = Pick<PublicActions<Transport, Chain>, keyof typeof ACTIONS>;

export type ChainClient = ReadClient & Actions;

export type ChainClientOptions = FailoverOptions & {
  /** Lets a contract send the client to a host of its choosing, as off-chain ENS names need. */
  ccipRead?: true | ChainClient['ccipRead'];
};

export function createChainClient(
  settings: ChainSettings,
  { ccipRead = false, ...options }: ChainClientOptions = {},
): ChainClient {
  const client = createClient({
    chain: chainOf(settings),
    transport: settings.transport ?? failover(settings.rpcUrls, options),
    ccipRead: ccipRead === true ? undefined : ccipRead,
    cacheTime: 0,
  });
  const bound = Object.entries(ACTIONS).map(([name, action]) => [
    name,
    (args: unknown) => (action as (client: ReadClient, args: unknown) => unknown)(client, args),
  ]);
  return { ...client, ...(Object.fromEntries(bound) as Actions) };
}
