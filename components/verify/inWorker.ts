import { wrap } from 'comlink';
import type { Tools } from '@/lib/verify/tools';

/** Each check has a worker of its own, so that cancelling stops it even in the middle of a file. */
export async function inWorker<Result>(
  signal: AbortSignal,
  work: (tools: Tools) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./verify.worker.ts', import.meta.url), { type: 'module' });
  const stopped = new Promise<never>((_, reject) => {
    const stop = (): void => reject(new Error('The worker stopped.'));
    worker.addEventListener('error', stop);
    signal.addEventListener('abort', stop);
  });
  try {
    return await Promise.race([work(wrap<Tools>(worker)), stopped]);
  } finally {
    worker.terminate();
  }
}
