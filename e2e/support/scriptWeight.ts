import type { BrowserContext } from '@playwright/test';
import { gzipSync } from 'node:zlib';

/** Gzipped kB of script: the limits that CI holds and the benchmark reports against. */
export const BUDGETS = { firstScreen: 170, claim: 600, lookup: 400 };

const kilobytes = (sources: string[]) =>
  sources.reduce((sum, source) => sum + gzipSync(source).length, 0) / 1000;
const download = (urls: Iterable<string>) =>
  Promise.all([...urls].map(async (url) => (await fetch(url)).text()));

/** Notes every script that the pages and their workers ask for, and every other host. */
export function watchScripts(context: BrowserContext) {
  const urls = new Set<string>();
  const otherHosts = new Set<string>();
  context.on('request', (request) => {
    const { protocol, hostname, origin, pathname } = new URL(request.url());
    if (!protocol.startsWith('http')) return;
    if (hostname !== '127.0.0.1') otherHosts.add(hostname);
    else if (pathname.endsWith('.js')) urls.add(origin + pathname);
  });
  return {
    urls,
    otherHosts,
    sources: () => download(urls),
    weigh: async () => kilobytes(await download(urls)),
  };
}

/** The scripts that a page's HTML holds or names, which are all that it needs to come alive. */
export async function firstScreenScripts(
  pageUrl: string,
): Promise<{ urls: string[]; weight: number }> {
  const html = await (await fetch(pageUrl)).text();
  const tags = [...html.matchAll(/<script([^>]*)>(.*?)<\/script>/gs)].filter(
    ([, attributes]) => !/nomodule/i.test(attributes!),
  );
  const paths = tags.flatMap(([, attributes]) => /src="([^"]+)"/.exec(attributes!)?.[1] ?? []);
  const urls = [...new Set(paths)].map((path) => new URL(path, pageUrl).href);
  const inline = tags.map(([, , body]) => body).join('');
  return { urls, weight: kilobytes([inline, ...(await download(urls))]) };
}
