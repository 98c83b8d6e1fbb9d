import { wrap } from 'comlink';
import type { MatchHash, matchHash } from '@/lib/proofs/hashes/matchHash';

/** Each hash has a worker of its own: ending that is the one way to stop the work and free its memory. */
export const matchHashInWorker: MatchHash = async (hash, texts, signal) => {
  const worker = new Worker(new URL('./hash.worker.ts', import.meta.url), { type: 'module' });
  const stopped = new Promise<never>((_, reject) => {
    const stop = (): void => reject(new Error('The worker stopped.'));
    worker.addEventListener('error', stop);
    signal.addEventListener('abort', stop);
  });
  try {
    return await Promise.race([wrap<typeof matchHash>(worker)(hash, texts), stopped]);
  } finally {
    worker.terminate();
  }
};
