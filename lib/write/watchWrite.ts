import type { ChainClient } from '@/lib/registry/createChainClient';
import type { Store } from '@/lib/storage/createStore';
import { followWrite, type Progress } from './followWrite';
import { amendPending, type PendingWrite, readPending } from './pendingWrite';

/** `progress` is the last that was seen. With `unreachable`, this look at the chain failed. */
export type WriteNews = { progress?: Progress; at: number; unreachable: boolean };

type Tools = { client: ChainClient; store: Store; now: () => Date; signal?: AbortSignal };

const POLL_MS = 2500;

/**
 * Looks at a write until it lands, its note is cleared, or `signal` aborts. It goes on after a failure
 * or a cancellation, since a wallet may send the write again.
 */
export async function* watchWrite(
  { client, store, now, signal }: Tools,
  { payer, askedAt }: Pick<PendingWrite, 'payer' | 'askedAt'>,
): AsyncGenerator<WriteNews> {
  let progress: Progress | undefined;
  for (;;) {
    const pending = readPending(store, payer);
    if (pending?.askedAt !== askedAt || signal?.aborted) return;
    const found = await followWrite(client, pending).catch(() => undefined);
    if (signal?.aborted) return;
    if (found?.state === 'pending' && found.nonce !== pending.nonce) {
      amendPending(store, pending, { nonce: found.nonce });
    }
    progress = found ?? progress;
    yield { progress, at: now().getTime(), unreachable: !found };
    if (found?.state === 'landed') return;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}
