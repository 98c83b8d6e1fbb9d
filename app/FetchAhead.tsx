import { headers } from 'next/headers';
import { readFileSync } from 'node:fs';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import { InlineScript } from './InlineScript';
import { serverSettings } from './serverSettings';

const urls = z.array(z.string());
const needsSchema = z.object({ page: urls, worker: urls, withLicences: urls });
type Needs = z.infer<typeof needsSchema>;

let byRoute: Record<string, Needs> | undefined;

/** `npm run build` puts the list beside the server. Under `next dev` there is none. */
function readList(): Record<string, Needs> {
  try {
    const text = readFileSync(/* turbopackIgnore: true */ 'needed-scripts.json', 'utf8');
    return z.record(z.string(), needsSchema).parse(JSON.parse(text));
  } catch {
    return {};
  }
}

/** Keeps the line busy, while React starts, with what scripts/listNeededScripts.mjs names for a route. */
export async function FetchAhead({ route }: { route: string }): Promise<ReactNode> {
  const needs = (byRoute ??= readList())[route];
  // Where a link within the app led here, React is running already.
  if (!needs || (await headers()).get('sec-fetch-dest') === 'empty') return null;
  const { page, worker, withLicences } = needs;
  const later = {
    page: serverSettings().licenceContract ? [...page, ...withLicences] : page,
    worker,
  };
  return <InlineScript run={fetchAfterFirstScreen} argument={later} />;
}

function fetchAfterFirstScreen({ page, worker }: Pick<Needs, 'page' | 'worker'>): void {
  const scripts = [...document.querySelectorAll<HTMLScriptElement>('script[src]:not([nomodule])')];

  function look(): void {
    // Sooner would slow React down. While its last file is arriving, the requests are on their way.
    if (scripts.filter(({ src }) => performance.getEntriesByName(src).length === 0).length > 1)
      return;
    document.removeEventListener('load', look, true);
    for (const href of page) {
      const as = href.endsWith('.css') ? 'style' : 'script';
      const link = Object.assign(document.createElement('link'), { rel: 'preload', as, href });
      document.head.append(link);
    }
    // A worker cannot use the page's preloads, but it shares the cache.
    for (const url of worker)
      fetch(url, { priority: 'low' })
        .then((response) => response.arrayBuffer())
        .catch(() => undefined);
  }

  document.addEventListener('load', look, true);
  look();
}
