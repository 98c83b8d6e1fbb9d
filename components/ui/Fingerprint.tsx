import type { ReactNode } from 'react';
import { groupFingerprint } from '@/lib/text/format';
import styles from './Fingerprint.module.css';

/** In groups of four; on a narrow screen it breaks in the middle. */
export function Fingerprint({ fingerprint }: { fingerprint: string }): ReactNode {
  const half = fingerprint.length / 2;
  return (
    <code className={styles.fingerprint}>
      <span>{groupFingerprint(fingerprint.slice(0, half))}</span>{' '}
      <span>{groupFingerprint(fingerprint.slice(half))}</span>
    </code>
  );
}

/** The whole address; on a narrow screen it breaks in the middle. */
export function AddressText({ address }: { address: string }): ReactNode {
  return (
    <code className={styles.address}>
      <span>{address.slice(0, 22)}</span>
      <span>{address.slice(22)}</span>
    </code>
  );
}
