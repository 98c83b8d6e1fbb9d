import { proxy, wrap } from 'comlink';
import type { Settings } from '@/lib/settings/settings';
import type { Tools } from '@/lib/verify/tools';
import { verifyPaste, type Report, type ToVerify } from '@/lib/verify/verifyPaste';

type Options = { settings: Settings; signal: AbortSignal; onProgress: (share: number) => void };

/** Each check has a worker of its own, so that cancelling stops it even in the middle of a file. */
export async function verifyInWorker(
  input: ToVerify,
  { settings, signal, onProgress }: Options,
): Promise<Report> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./verify.worker.ts', import.meta.url), { type: 'module' });
  const stopped = new Promise<never>((_, reject) => {
    const stop = (): void => reject(new Error('The worker stopped.'));
    worker.addEventListener('error', stop);
    signal.addEventListener('abort', stop);
  });
  const context = { settings, tools: wrap<Tools>(worker), now: new Date() };
  try {
    return await Promise.race([verifyPaste(input, context, proxy(onProgress)), stopped]);
  } finally {
    worker.terminate();
  }
}
