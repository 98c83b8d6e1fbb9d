/** A signal that aborts after `ms`, or with `outer`. Safari has `AbortSignal.any` only from 17.4. */
export function abortAfter(ms: number, outer?: AbortSignal): AbortSignal {
  const controller = new AbortController();
  for (const signal of [outer, AbortSignal.timeout(ms)]) {
    if (signal?.aborted) controller.abort();
    signal?.addEventListener('abort', () => controller.abort());
  }
  return controller.signal;
}
