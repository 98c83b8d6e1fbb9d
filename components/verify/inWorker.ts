import { withWorker } from '@/components/key/withWorker';
import type { Tools } from '@/lib/verify/tools';

const start = (): Worker =>
  new Worker(new URL('./verify.worker.ts', import.meta.url), { type: 'module' });

/** Each check has a worker of its own. */
export function inWorker<Result>(
  signal: AbortSignal,
  work: (tools: Tools) => Promise<Result>,
): Promise<Result> {
  return withWorker(start, signal, work);
}
