import type { Browser, Request } from '@playwright/test';

const SLOW_LINE = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 93_750,
};

export type Visit<Times> = { times: Times; requests: RequestRow[] };

/** Milliseconds from the start of the visit, and the kB that came over the line. */
type RequestRow = { request: string; start: number; end: number; kB: number };

/** The source of a call of `run` in the page. tsx wraps each inner function in a call of `__name`. */
export function inPage<Args extends unknown[]>(
  run: (...args: Args) => void,
  ...args: Args
): string {
  return `{ const __name = (f) => f; (${run})(...${JSON.stringify(args)}); }`;
}

/** One cold visit on a slow phone. It ends when one of `scripts` logs "times" and their JSON. */
export async function visitOnSlowPhone<Times>(
  browser: Browser,
  url: string,
  ...scripts: string[]
): Promise<Visit<Times>> {
  const context = await browser.newContext({ viewport: { width: 375, height: 720 } });
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', SLOW_LINE);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  for (const script of scripts) await page.addInitScript(script);
  const finished: Request[] = [];
  context.on('requestfinished', (request) => finished.push(request));
  const told = page.waitForEvent('console', {
    predicate: (message) => message.text().startsWith('times '),
    timeout: 120_000,
  });
  await page.goto(url, { waitUntil: 'commit' });
  const times: Times = JSON.parse((await told).text().slice('times '.length));
  const opened = await page.evaluate(() => performance.timeOrigin);
  const requests = await Promise.all(finished.map((request) => rowOf(request, opened)));
  await context.close();
  return { times, requests: requests.sort((one, other) => one.start - other.start) };
}

async function rowOf(request: Request, opened: number): Promise<RequestRow> {
  const { startTime, responseEnd } = request.timing();
  const { responseBodySize } = await request.sizes();
  return {
    request: `${request.method()} ${new URL(request.url()).pathname.slice(-40)}`,
    start: Math.round(startTime - opened),
    end: Math.round(startTime + responseEnd - opened),
    kB: Math.round(responseBodySize / 100) / 10,
  };
}
