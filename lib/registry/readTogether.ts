import type {
  ContractFunctionArgs,
  ContractFunctionName,
  ContractFunctionParameters,
  ContractFunctionReturnType,
} from 'viem';
import { multicall, readContract } from 'viem/actions';
import { registry } from '@/contracts-abi/registry';
import type { ReadClient } from './createReadClient';
import { isSilence } from './failover';

type Registry = typeof registry.abi;
type ViewName = ContractFunctionName<Registry, 'view'>;

/** A call of one of the registry's views, waiting to be sent with others. */
export type Read<T> = {
  functionName: string;
  args: unknown;
  decode: (result: unknown) => T;
  /** Asks another contract. If that call fails, the others stand, and `decode` gets undefined. */
  elsewhere?: Pick<ContractFunctionParameters, 'address' | 'abi'>;
};

export function view<Name extends ViewName, T>(
  functionName: Name,
  args: ContractFunctionArgs<Registry, 'view', Name>,
  decode: (result: ContractFunctionReturnType<Registry, 'view', Name>) => T,
): Read<T> {
  return { functionName, args, decode: decode as Read<T>['decode'] };
}

/** The block to read at. Without one, it is the latest. */
export type At = { blockNumber: bigint } | { blockTag: 'latest' | 'pending' };

export async function readOne<T>(client: ReadClient, read: Read<T>, at?: At): Promise<T> {
  return read.decode(await readContract(client, { ...callOf(read), ...at }));
}

/** Makes every read in one round trip, all or none. Results come back grouped as they were asked. */
export async function readTogether<Groups extends unknown[]>(
  client: ReadClient,
  ...groups: { [G in keyof Groups]: readonly Read<Groups[G]>[] }
): Promise<{ [G in keyof Groups]: Groups[G][] }> {
  const asked: (readonly Read<unknown>[])[] = groups;
  const results = await send(client, asked.flat());
  let next = 0;
  const decoded = asked.map((reads) => reads.map(({ decode }) => decode(results[next++])));
  return decoded as { [G in keyof Groups]: Groups[G][] };
}

/** Strangers choose how much a read returns, so a call that a node refuses is sent again in halves. */
async function send(client: ReadClient, reads: Read<unknown>[]): Promise<unknown[]> {
  if (reads.length === 0) return [];
  const contracts = reads.map(callOf);
  try {
    const results = await multicall(client, { contracts, batchSize: 0 });
    const failed = results.find(({ error }, at) => error && !reads[at]?.elsewhere);
    if (failed?.error) throw failed.error;
    return results.map(({ result }) => result);
  } catch (error) {
    if (reads.length === 1 || isSilence(error)) throw error;
    const half = reads.length >> 1;
    const first = await send(client, reads.slice(0, half));
    return [...first, ...(await send(client, reads.slice(half)))];
  }
}

function callOf({ functionName, args, elsewhere }: Read<unknown>): ContractFunctionParameters {
  return { ...(elsewhere ?? registry), functionName, args: args as unknown[] };
}
