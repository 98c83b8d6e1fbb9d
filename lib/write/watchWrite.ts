import type { ChainClient } from '@/lib/registry/createChainClient';
import type { Store } from '@/lib/storage/createStore';
import { followWrite, type Progress } from './followWrite';
import { amendPending, type PendingWrite, readPending, wasSeen } from './pendingWrite';

/** `progress` is the last that was seen. With `unreachable`, this look at the chain failed. */
export type WriteNews = { progress?: Progress; at: number; unreachable: boolean };

type Tools = { client: ChainClient; store: Store; now: () => Date; signal?: AbortSignal };

/** When a node last showed the transaction or the watch began, and the looks that missed it since. */
type Absence = { since: number; looks: number };

const POLL_MS = 2500;
/** Behind one URL stand many nodes, and only some may hold a transaction. */
const DROPPED_AFTER = { ms: 90_000, looks: 6 };

/**
 * Looks at a write until it lands, its note is cleared, or `signal` aborts. It goes on after a failure
 * or a cancellation, since a wallet may send the write again.
 */
export async function* watchWrite(
  { client, store, now, signal }: Tools,
  { payer, askedAt }: Pick<PendingWrite, 'payer' | 'askedAt'>,
): AsyncGenerator<WriteNews> {
  let progress: Progress | undefined;
  let absence: Absence = { since: now().getTime(), looks: 0 };
  for (;;) {
    const pending = readPending(store, payer);
    if (pending?.askedAt !== askedAt || signal?.aborted) return;
    const at = now().getTime();
    const found = await followWrite(client, pending).catch(() => undefined);
    if (signal?.aborted) return;
    if (found?.state === 'pending') {
      absence = { since: at, looks: 0 };
      if (!pending.seen) amendPending(store, pending, { seen: true, nonce: found.nonce });
    }
    if (found?.state === 'unseen') absence.looks++;
    if (found && !isStepBack(progress, found)) {
      const isMissed = found.state === 'unseen' && wasSeen(pending);
      progress = isMissed ? whileMissing(pending, absence, at) : found;
    }
    yield { progress, at, unreachable: !found };
    if (found?.state === 'landed') return;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

/** Time alone is not enough, since a computer that has slept has not been looking. */
function whileMissing(pending: PendingWrite, { since, looks }: Absence, at: number): Progress {
  const lasts = at - since >= DROPPED_AFTER.ms && looks >= DROPPED_AFTER.looks;
  return lasts ? { state: 'dropped' } : { state: 'pending', nonce: pending.nonce };
}

/** What one node showed in a block is not undone by another that has yet to see that block. */
function isStepBack(known: Progress | undefined, { state }: Progress): boolean {
  switch (known?.state) {
    case 'failed':
      return state !== 'landed';
    case 'cancelled':
      return state !== 'landed' && state !== 'failed';
    case 'overtaken':
      return state === 'unseen';
    default:
      return false;
  }
}
