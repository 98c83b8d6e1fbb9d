'use client';

import dynamic from 'next/dynamic';
import { Notice } from '@/components/ui/Notice';
import type { Lookup } from './Lookup';

/** Loads the code of a lookup, and beside it the worker that checks keys. */
export async function fetchLookup(): Promise<typeof Lookup> {
  const worker = import('@/components/key/pgp').then(({ startPgp }) => startPgp());
  const [module] = await Promise.all([import('./Lookup'), worker]);
  return module.Lookup;
}

/** Never rendered on the server: a lookup is worth trusting because the visitor's browser makes it. */
export const LazyLookup = dynamic(fetchLookup, {
  ssr: false,
  loading: () => <Notice tone="busy" title="Looking for claims…" />,
});
