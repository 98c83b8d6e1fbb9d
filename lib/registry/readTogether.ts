import type {
  ContractFunctionArgs,
  ContractFunctionName,
  ContractFunctionParameters,
  ContractFunctionReturnType,
} from 'viem';
import { multicall } from 'viem/actions';
import { registry } from '@/contracts-abi/registry';
import type { ReadClient } from './createReadClient';

type Registry = typeof registry.abi;
type ViewName = ContractFunctionName<Registry, 'view'>;

/** A call of one of the registry's views, waiting to be sent with others. */
export type Read<T> = { functionName: ViewName; args: unknown; decode: (result: unknown) => T };

export function view<Name extends ViewName, T>(
  functionName: Name,
  args: ContractFunctionArgs<Registry, 'view', Name>,
  decode: (result: ContractFunctionReturnType<Registry, 'view', Name>) => T,
): Read<T> {
  return { functionName, args, decode: decode as Read<T>['decode'] };
}

/** Makes every read in one round trip, all or none. Results come back grouped as they were asked. */
export async function readTogether<Groups extends unknown[]>(
  client: ReadClient,
  ...groups: { [G in keyof Groups]: readonly Read<Groups[G]>[] }
): Promise<{ [G in keyof Groups]: Groups[G][] }> {
  const asked: (readonly Read<unknown>[])[] = groups;
  const contracts: ContractFunctionParameters[] = asked.flat().map(({ functionName, args }) => ({
    ...registry,
    functionName,
    args: args as unknown[],
  }));
  const results: unknown[] =
    contracts.length > 0
      ? await multicall(client, { contracts, allowFailure: false, batchSize: 0 })
      : [];
  let next = 0;
  const decoded = asked.map((reads) => reads.map(({ decode }) => decode(results[next++])));
  return decoded as { [G in keyof Groups]: Groups[G][] };
}
