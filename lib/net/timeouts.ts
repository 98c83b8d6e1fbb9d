export const SERVICE_TIMEOUT_MS = 10_000;

/** A signal that aborts after `ms`, or with `outer`. Safari has `AbortSignal.any` only from 17.4. */
export function abortAfter(ms: number, outer?: AbortSignal): AbortSignal {
  const controller = new AbortController();
  for (const signal of [outer, AbortSignal.timeout(ms)]) {
    if (signal?.aborted) controller.abort();
    signal?.addEventListener('abort', () => controller.abort());
  }
  return controller.signal;
}

/** The result of `work`, or `late` once `ms` have passed. The work itself goes on. */
export async function within<T>(ms: number, work: Promise<T>, late: T): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeUp = new Promise<T>((resolve) => (timer = setTimeout(resolve, ms, late)));
  try {
    return await Promise.race([work, timeUp]);
  } finally {
    clearTimeout(timer);
  }
}
