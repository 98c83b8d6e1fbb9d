'use client';

import { useEffect, useRef, type ReactNode } from 'react';
import { AddressText, Fingerprint } from '@/components/ui/Fingerprint';
import { Untrusted } from '@/components/ui/Untrusted';
import type { EmailQuery, Query } from '@/lib/identity/parseQuery';
import styles from './QueryHeading.module.css';

const KINDS = {
  address: 'Ethereum address',
  ens: 'ENS name',
  email: 'Search by email address',
  fingerprint: 'PGP key',
  'key-id': 'PGP key ID',
};

export function QueryHeading({ query: { kind, value } }: { query: Query | EmailQuery }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);

  // The search box or link that led here is gone. One who is already typing keeps the focus.
  useEffect(() => {
    if (document.activeElement === document.body) heading.current?.focus({ preventScroll: true });
  }, []);

  return (
    <h1 ref={heading} tabIndex={-1} className={styles.heading}>
      <span className={styles.kind}>{KINDS[kind]}</span>{' '}
      {kind === 'ens' || kind === 'email' ? (
        <Untrusted text={value} />
      ) : (
        <span className={styles.hex}>
          {kind === 'address' ? (
            <AddressText address={value} />
          ) : (
            <Fingerprint fingerprint={value} />
          )}
        </span>
      )}
    </h1>
  );
}
