import {
  isAddressEqual,
  TransactionNotFoundError,
  TransactionReceiptNotFoundError,
  type Hex,
} from 'viem';
import { describeRevert } from '@/lib/registry/advice';
import type { ChainClient } from '@/lib/registry/createChainClient';
import type { Advice } from '@/lib/text/advice';
import { encodeWrite } from './encodeWrite';
import { findTransaction } from './findTransaction';
import { hasLanded } from './hasLanded';
import { type PendingWrite, wasSeen } from './pendingWrite';
import { targetOf } from './write';

export type Progress =
  /** The wallet has not answered. */
  | { state: 'asking' }
  /** A node holds the transaction, and it is not in a block yet. */
  | { state: 'pending'; nonce?: number }
  /** The node that answered does not know the hash: it is on its way, dropped, or a Safe's. */
  | { state: 'unseen' }
  /** `hash` is that of the transaction that was mined, where it can be found. */
  | { state: 'landed'; hash?: Hex }
  | { state: 'failed'; hash: Hex; reason?: Advice }
  /** Another transaction used its nonce, and did not make the change. */
  | { state: 'cancelled' }
  /** No node has shown it, and the nonce that it most likely had is used. So ends a private one. */
  | { state: 'overtaken' }
  /** It was seen, and has been missing for long. One look cannot tell, so only `watchWrite` says it. */
  | { state: 'dropped' };

/** One look at where a write stands. It throws when the chain cannot be read. */
export async function followWrite(client: ChainClient, pending: PendingWrite): Promise<Progress> {
  const { write, payer, sent } = pending;
  // All is read at one block: otherwise a transaction mined between two reads would look cancelled.
  const blockNumber = await client.getBlockNumber();
  const [landed, receipt] = await Promise.all([
    hasLanded(client, write, { blockNumber }),
    sent && client.getTransactionReceipt(sent).catch(ignoring(TransactionReceiptNotFoundError)),
  ]);
  if (landed) {
    const hash =
      receipt?.status === 'success' ? sent?.hash : await findTransaction(client, pending);
    return { state: 'landed', hash };
  }
  if (!sent) return { state: 'asking' };
  if (receipt && receipt.blockNumber <= blockNumber) {
    // It did land if the registry logged it, and the claim has changed again since.
    const logged = receipt.logs.some(({ address }) => isAddressEqual(address, targetOf(write)));
    if (logged) return { state: 'landed', hash: sent.hash };
    return { state: 'failed', hash: sent.hash, reason: await revertReason(client, pending) };
  }
  const transaction = await client.getTransaction(sent).catch(ignoring(TransactionNotFoundError));
  const isUsed = async (nonce?: number): Promise<boolean> =>
    nonce !== undefined &&
    (await client.getTransactionCount({ address: payer.address, blockNumber })) > nonce;
  if (transaction) {
    // A relayer's nonce, or that of a Safe's owner, says nothing of this account's.
    const nonce = isAddressEqual(transaction.from, payer.address) ? transaction.nonce : undefined;
    // One node of several may still hold what a block has replaced.
    const isStale = transaction.blockNumber === null && (await isUsed(nonce));
    return isStale ? { state: 'cancelled' } : { state: 'pending', nonce };
  }
  if (wasSeen(pending)) return { state: (await isUsed(pending.nonce)) ? 'cancelled' : 'unseen' };
  return { state: (await isUsed(pending.likelyNonce)) ? 'overtaken' : 'unseen' };
}

function ignoring(kind: new (...args: never[]) => Error): (error: unknown) => undefined {
  return (error) => {
    if (!(error instanceof kind)) throw error;
    return undefined;
  };
}

// A receipt holds no reason, so the call is made again.
async function revertReason(
  client: ChainClient,
  { payer, write }: PendingWrite,
): Promise<Advice | undefined> {
  const describe =
    write.kind === 'token' ? (await import('./tokenWrite')).describeTokenRevert : describeRevert;
  return client
    .call({ account: payer.address, to: targetOf(write), data: encodeWrite(write) })
    .then(() => undefined, describe);
}
