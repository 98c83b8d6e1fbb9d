import { numberToHex, pad, type Hex } from 'viem';
import type { ChainClient } from '@/lib/registry/createChainClient';
import { hashSchema } from '@/lib/wallet/hexSchemas';
import type { PendingWrite } from './pendingWrite';
import { targetOf } from './write';

/**
 * The hash under which a write was really mined, for the explorer link alone. Public nodes refuse
 * older logs, so there may be none.
 */
export async function findTransaction(
  client: ChainClient,
  { write, fromBlock }: Pick<PendingWrite, 'write' | 'fromBlock'>,
): Promise<Hex | undefined> {
  // Every write logs an event that has the owner as its first indexed field.
  const topics = [null, pad(write.owner.toLowerCase() as Hex)];
  try {
    const logs = await client.request({
      method: 'eth_getLogs',
      params: [
        {
          address: targetOf(write),
          topics,
          fromBlock: numberToHex(fromBlock + 1),
          toBlock: 'latest',
        },
      ],
    });
    return hashSchema.safeParse(logs.at(-1)?.transactionHash).data;
  } catch {
    return undefined;
  }
}
