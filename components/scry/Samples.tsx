'use client';

import Link from 'next/link';
import type { ReactNode } from 'react';
import { useSettings } from '@/components/ui/SettingsProvider';
import { SAMPLE_NAMES } from '@/lib/identity/sampleNames';
import styles from './Samples.module.css';

export function Samples(): ReactNode {
  if (useSettings().network.name !== 'sandbox') return null;
  return (
    <section className="stack">
      <h2>Try a sample</h2>
      <ul className={`plain-list ${styles.samples}`}>
        {Object.entries(SAMPLE_NAMES).map(([name, shows]) => (
          <li key={name}>
            <Link href={`/ens/${name}`} prefetch={false}>
              <strong>{name}</strong> <span className="muted small">{shows}</span>
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
