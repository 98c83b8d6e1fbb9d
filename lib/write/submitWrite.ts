import type { Address, Hex } from 'viem';
import type { ChainClient } from '@/lib/registry/createChainClient';
import { saysLimitTooHigh } from '@/lib/registry/isGasCap';
import type { Store } from '@/lib/storage/createStore';
import type { Advice } from '@/lib/text/advice';
import { describeWalletError } from '@/lib/wallet/describeWalletError';
import { hashSchema } from '@/lib/wallet/hexSchemas';
import type { Signer } from '@/lib/wallet/signer';
import { walletFaultOf } from '@/lib/wallet/walletFaultOf';
import { gasCapped } from './advice/adviceForFailedCall';
import { ALREADY_UNDER_WAY, CHANGED_MEANWHILE } from './advice/refusals';
import { checkWrite, type WriteRequest } from './checkWrite';
import { encodeWrite } from './encodeWrite';
import {
  amendPending,
  clearPending,
  readPending,
  savePending,
  type PendingWrite,
} from './pendingWrite';
import { targetOf, type WriteSources } from './write';

export type WriteTools = WriteSources & {
  now: () => Date;
  signer: Signer;
  store: Store;
  /** The checks take seconds, in which the person may change their choice or withdraw consent. */
  stillWanted: () => boolean;
  /** Runs a task while no other tab runs one. */
  exclusive: <Result>(task: () => Promise<Result>) => Promise<Result>;
};

/**
 * The one path of every write: verdict, simulate, note it down, ask the signer. `watchWrite` takes
 * over from the note. Advice comes back only when nothing was sent.
 */
export async function submitWrite(
  tools: WriteTools,
  request: WriteRequest,
): Promise<Advice | undefined> {
  const { store, signer } = tools;
  const pending = await tools.exclusive(() => checkAndNote(tools, request));
  if ('cause' in pending) return pending;
  try {
    const hash = await send(signer, pending);
    amendPending(store, pending, { sent: { hash, at: tools.now().getTime() } });
    return undefined;
  } catch (error) {
    const fault = describeWalletError(error);
    const isCapped = saysLimitTooHigh(walletFaultOf(error).said);
    if (fault.harmless || isCapped) {
      clearPending(store, pending);
      return isCapped ? gasCapped('your wallet', request.write) : fault;
    }
    amendPending(store, pending, { walletError: fault.cause });
    return undefined;
  }
}

async function checkAndNote(
  tools: WriteTools,
  request: WriteRequest,
): Promise<PendingWrite | Advice> {
  const { write, payer } = request;
  if (readPending(tools.store, payer)) return ALREADY_UNDER_WAY;
  const [quoted, nextNonce] = await Promise.all([
    checkWrite(tools, request, tools.now()),
    readNextNonce(tools.client, payer.address),
  ]);
  if ('advice' in quoted) return quoted.advice;
  try {
    await tools.signer.assertReady(payer);
  } catch (error) {
    return describeWalletError(error);
  }
  if (!tools.stillWanted()) return CHANGED_MEANWHILE;
  const pending: PendingWrite = {
    version: 1,
    payer,
    write,
    askedAt: tools.now().getTime(),
    fromBlock: Number(quoted.quote.blockNumber),
    likelyNonce: quoted.quote.plainAccount ? nextNonce : undefined,
  };
  savePending(tools.store, pending);
  return pending;
}

/** A wallet that sends privately shows no node its transaction, so only the nonce tells of its end. */
function readNextNonce(client: ChainClient, address: Address): Promise<number | undefined> {
  return (
    client
      .getTransactionCount({ address, blockTag: 'pending' })
      // Not every node has a pending block.
      .catch(() => client.getTransactionCount({ address }))
      .catch(() => undefined)
  );
}

async function send(signer: Signer, { payer, write }: PendingWrite): Promise<Hex> {
  const answer = await signer.sendTransaction(payer, {
    to: targetOf(write),
    data: encodeWrite(write),
  });
  const hash = hashSchema.safeParse(answer).data;
  if (!hash) throw new Error('Its answer was not a transaction hash.');
  return hash;
}
