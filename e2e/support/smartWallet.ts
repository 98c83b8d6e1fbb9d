import { encodeFunctionData, parseAbi, type Address } from 'viem';
import { contractArtifact } from '@/sandbox/chain/contractArtifact';
import { mined } from '@/sandbox/chain/mined';
import type { SandboxChain } from '@/sandbox/chain/startChain';
import type { HeadlessWallet, Transaction } from './HeadlessWallet';

const abi = parseAbi([
  'function create(address owner) returns (address)',
  'function execute(address to, bytes data)',
]);

/** Makes `wallet` speak for a contract wallet of its own, which is not deployed yet. */
export async function becomeSmartWallet({ client }: SandboxChain, wallet: HeadlessWallet) {
  const { account } = wallet;
  const send = async (sent: Promise<`0x${string}`>) => mined(client, await sent);
  const { bytecode } = contractArtifact('SmartWalletFactory');
  const factory = (await send(client.sendTransaction({ account, data: bytecode })))
    .contractAddress as Address;
  const create = {
    address: factory,
    abi,
    functionName: 'create',
    args: [account.address],
  } as const;
  const { result: address } = await client.simulateContract(create);
  wallet.contract = address;
  return {
    factory,
    factoryData: encodeFunctionData(create),
    deploy: () => send(client.writeContract({ ...create, account })),
    execute: ({ to, data }: Transaction) =>
      send(
        client.writeContract({ account, address, abi, functionName: 'execute', args: [to, data] }),
      ),
  };
}
