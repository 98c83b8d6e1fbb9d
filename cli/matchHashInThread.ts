import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { MatchHash } from '@/lib/proofs/hashes/matchHash';

/** On the main thread, a hash would use up the time of the proofs that are checked beside it. */
export const matchHashInThread: MatchHash = async (hash, texts, signal) => {
  // The build puts this file beside the command's others.
  const file = new URL('./hashThread.js', import.meta.url);
  const thread = new Worker(file, { workerData: { hash, texts } });
  try {
    const [matches] = (await once(thread, 'message', { signal })) as [boolean];
    return matches;
  } finally {
    await thread.terminate();
  }
};
