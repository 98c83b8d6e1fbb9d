'use client';

import dynamic from 'next/dynamic';
import { Notice } from '@/components/ui/Notice';
import { fetchLookup } from './fetchLookup';

/** Never rendered on the server: a lookup is worth trusting because the visitor's browser makes it. */
export const LazyLookup = dynamic(fetchLookup, {
  ssr: false,
  loading: () => <Notice tone="busy" title="Looking for claims…" />,
});
