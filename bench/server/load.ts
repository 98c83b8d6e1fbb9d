import autocannon from 'autocannon';

export const CONNECTIONS = 16;

/** Latencies in milliseconds, over `seconds`. */
export type Run = { latencies: number[]; seconds: number };

/** Sends requests from several connections. Any reply with another status fails the benchmark. */
export function load(
  url: string,
  nextPath: () => string,
  status: number,
  limit: { duration: number } | { amount: number },
): Promise<Run> {
  const requests = [{ setupRequest: (request: object) => ({ ...request, path: nextPath() }) }];
  const options = { url, connections: CONNECTIONS, timeout: 30, sampleInt: 100, requests };
  const run: Run = { latencies: [], seconds: 0 };
  const startedAt = performance.now();
  return new Promise((resolve, reject) => {
    autocannon({ ...options, ...limit }, (error: unknown, result) => {
      if (error || result.errors > 0) reject(new Error('Some requests got no reply.'));
      else resolve(run);
    }).on('response', (_client, got, _bytes, milliseconds) => {
      if (got !== status) reject(new Error(`Expected status ${status}, and got ${got}.`));
      run.latencies.push(milliseconds);
      run.seconds = (performance.now() - startedAt) / 1000;
    });
  });
}

export function summaryOf(...runs: Run[]) {
  const sorted = runs.flatMap(({ latencies }) => latencies).sort((a, b) => a - b);
  const at = (share: number) => Number(sorted[Math.ceil(sorted.length * share) - 1]!.toFixed(1));
  const seconds = runs.reduce((sum, run) => sum + run.seconds, 0);
  return { perSecond: Math.round(sorted.length / seconds), p50: at(0.5), p99: at(0.99) };
}
