'use client';

import type { ComponentProps, ReactNode } from 'react';
import { loadedLater } from '@/components/ui/loadedLater';
import { Notice } from '@/components/ui/Notice';
import type { Lookup } from './Lookup';

const Later = loadedLater(
  async () => {
    // Folded at build time: a lookup is worth trusting because the visitor's browser makes it.
    if (typeof window === 'undefined') throw new Error('A lookup needs a browser.');
    const worker = import('@/components/key/pgp').then(({ startPgp }) => startPgp());
    const [module] = await Promise.all([import('./Lookup'), worker]);
    return module.Lookup;
  },
  <Notice tone="busy" title="Looking for claims…" />,
);

/** Loads the code of a lookup, and beside it the worker that checks keys. */
export const fetchLookup = Later.preload;

export function LazyLookup(props: ComponentProps<typeof Lookup>): ReactNode {
  return <Later {...props} />;
}
