import { numberToHex, type Hex, type WalletClient } from 'viem';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import type { Store } from '@/lib/storage/createStore';
import type { Advice } from '@/lib/text/advice';
import { assertWalletIsOn } from '@/lib/wallet/assertWalletIsOn';
import { describeWalletError } from '@/lib/wallet/describeWalletError';
import { hashSchema } from '@/lib/wallet/hexSchemas';
import { ALREADY_UNDER_WAY, CHANGED_MEANWHILE, tooLittleEth } from './advice/refusals';
import { encodeWrite } from './encodeWrite';
import { judgeWrite } from './judgeWrite';
import {
  amendPending,
  clearPending,
  readPending,
  savePending,
  type PendingWrite,
} from './pendingWrite';
import { quoteWrite, type QuoteRequest } from './quoteWrite';
import type { WriteSources } from './write';

export type WriteTools = WriteSources & {
  now: () => Date;
  wallet: Pick<WalletClient, 'request'>;
  store: Store;
  /** The checks take seconds, in which the person may change their choice or withdraw consent. */
  stillWanted: () => boolean;
  /** Runs a task while no other tab runs one. */
  exclusive: <Result>(task: () => Promise<Result>) => Promise<Result>;
};

/**
 * The one path of every write: verdict, simulate, note it down, ask the wallet. `followWrite` takes
 * over from the note. Advice comes back only when nothing was sent.
 */
export async function submitWrite(
  tools: WriteTools,
  request: QuoteRequest,
): Promise<Advice | undefined> {
  const { store, wallet } = tools;
  const pending = await tools.exclusive(() => checkAndNote(tools, request));
  if ('cause' in pending) return pending;
  try {
    const hash = await send(wallet, pending);
    amendPending(store, pending, { sent: { hash, at: tools.now().getTime() } });
    return undefined;
  } catch (error) {
    const fault = describeWalletError(error);
    if (fault.harmless) {
      clearPending(store, pending);
      return fault;
    }
    amendPending(store, pending, { walletError: fault.cause });
    return undefined;
  }
}

async function checkAndNote(
  tools: WriteTools,
  request: QuoteRequest,
): Promise<PendingWrite | Advice> {
  const { write, payer } = request;
  if (readPending(tools.store, payer)) return ALREADY_UNDER_WAY;
  const [{ refusal }, quoted] = await Promise.all([
    judgeWrite(tools, write, tools.now()),
    quoteWrite(tools.client, request),
  ]);
  if ('advice' in quoted) return quoted.advice;
  if (refusal) return refusal;
  if (quoted.quote.short) return tooLittleEth(quoted.quote);
  try {
    await assertWalletIsOn(tools.wallet, payer);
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
  };
  savePending(tools.store, pending);
  return pending;
}

// Not viem's sendTransaction: after some errors it asks the wallet again under another method's name.
async function send(wallet: WriteTools['wallet'], { payer, write }: PendingWrite): Promise<Hex> {
  const transaction = {
    from: payer.address,
    to: REGISTRY_ADDRESS,
    data: encodeWrite(write),
    chainId: numberToHex(payer.chainId),
  } as const;
  const answer = await wallet.request(
    { method: 'eth_sendTransaction', params: [transaction] },
    { retryCount: 0 },
  );
  const hash = hashSchema.safeParse(answer).data;
  if (!hash) throw new Error('Its answer was not a transaction hash.');
  return hash;
}
