import { type Hex, type TransactionReceipt, withRetry } from 'viem';
import type { DevClient } from './startChain';

/** After a miss viem's own wait looks again only at the next block, which here may never come. */
export async function mined(client: DevClient, hash: Hex): Promise<TransactionReceipt> {
  const polling = { delay: 10, retryCount: 3000 };
  const receipt = await withRetry(() => client.getTransactionReceipt({ hash }), polling);
  if (receipt.status !== 'success') throw new Error(`The transaction ${hash} reverted.`);
  return receipt;
}
