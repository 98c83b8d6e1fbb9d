import type {
  Address,
  ContractFunctionArgs,
  ContractFunctionName,
  ContractFunctionReturnType,
  TransactionReceipt,
} from 'viem';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { registryAbi } from '@/contracts-abi/registryAbi';
import { mined } from './mined';
import type { DevClient } from './startChain';

type Abi = typeof registryAbi;

export type RegistryCalls = {
  read: <Name extends ContractFunctionName<Abi, 'view'>>(
    name: Name,
    ...args: ContractFunctionArgs<Abi, 'view', Name> & unknown[]
  ) => Promise<ContractFunctionReturnType<Abi, 'view', Name>>;
  /** Resolves once mined, and rejects on a revert. */
  write: <Name extends ContractFunctionName<Abi, 'nonpayable'>>(
    name: Name,
    ...args: ContractFunctionArgs<Abi, 'nonpayable', Name> & unknown[]
  ) => Promise<TransactionReceipt>;
};

/** Calls the registry as an unlocked account with none of the wizard's checks, as a forger can. */
export function registryCalls(client: DevClient, account: Address): RegistryCalls {
  // The type above has checked each name against its arguments.
  const call = (functionName: string, args: unknown[]) => ({
    address: REGISTRY_ADDRESS as Address,
    abi: registryAbi as readonly unknown[],
    account,
    functionName,
    args,
  });
  return {
    read: (name, ...args) => client.readContract(call(name, args)) as never,
    write: async (name, ...args) => {
      const gas = await client.estimateContractGas(call(name, args));
      // The estimate is exact, but for a block that is not the one to be mined.
      const hash = await client.writeContract({ ...call(name, args), gas: gas + gas / 10n });
      return mined(client, hash);
    },
  };
}
