import { wrap } from 'comlink';

/** Gives one job a worker of its own, so that cancelling stops it even in the middle of a file. */
export async function withWorker<Tools, Result>(
  start: () => Worker,
  signal: AbortSignal,
  work: (tools: Tools) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  const worker = start();
  const stopped = new Promise<never>((_, reject) => {
    const stop = (): void => reject(new Error('The worker stopped.'));
    worker.addEventListener('error', stop);
    signal.addEventListener('abort', stop);
  });
  try {
    return await Promise.race([work(wrap(worker) as Tools), stopped]);
  } finally {
    worker.terminate();
  }
}
