import type { Hex } from 'viem';
import { createStore } from '@/lib/storage/createStore';
import type { Signer } from '@/lib/wallet/signer';
import { walletFaultOf } from '@/lib/wallet/walletFaultOf';
import type { WriteRequest } from '@/lib/write/checkWrite';
import { readPending } from '@/lib/write/pendingWrite';
import { submitWrite } from '@/lib/write/submitWrite';
import { watchWrite } from '@/lib/write/watchWrite';
import { printLines } from '../print';
import { whileShowing } from '../progress';
import { CommandError, EXIT } from '../subcommand';
import type { Session } from './openSession';
import { refusal } from './refusal';

const AGAIN = 'Run the command again: it never pays twice.';

/** Sends the write on the pages' own path, and follows it into a block. */
export async function sendWithKeystore(
  { sources }: Session,
  signer: Signer,
  request: WriteRequest,
): Promise<Hex | undefined> {
  // The note can live in memory, since the signer's nonce guards against a second payment.
  const tools = { ...sources, store: createStore([]), now: () => new Date() };
  let failure: unknown;
  const sendTransaction: Signer['sendTransaction'] = (...call) =>
    signer.sendTransaction(...call).catch((error: unknown) => {
      throw (failure = error);
    });
  const advice = await submitWrite(
    {
      ...tools,
      signer: { ...signer, sendTransaction },
      stillWanted: () => true,
      exclusive: (task) => task(),
    },
    request,
  );
  const pending = readPending(tools.store, request.payer);
  if (advice && !failure) throw refusal(advice);
  if (!pending?.sent) {
    throw new CommandError(`${walletFaultOf(failure).said} ${AGAIN}`, EXIT.couldNotCheck);
  }

  printLines([`Sent as ${pending.sent.hash}.`], process.stderr);
  return whileShowing(async (show) => {
    for await (const { progress, unreachable } of watchWrite(tools, pending)) {
      show(`${unreachable ? 'No node answers' : 'Waiting for a block'}. Ctrl-C is safe.`);
      switch (progress?.state) {
        case 'landed':
          return progress.hash;
        case 'failed':
          throw refusal({
            cause: `The transaction failed. ${progress.reason?.cause ?? 'It may have run out of gas.'}`,
            cure: 'The registry is unchanged, and the network kept its fee.',
          });
        case 'cancelled':
        case 'overtaken':
          throw refusal({
            cause: 'Another transaction of this account took its place.',
            cure: AGAIN,
          });
        case 'dropped':
          throw new CommandError(`The network has dropped it. ${AGAIN}`, EXIT.couldNotCheck);
        default:
      }
    }
    return undefined;
  });
}
