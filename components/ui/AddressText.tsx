import type { ReactNode } from 'react';
import styles from './Fingerprint.module.css';

/** The whole address; on a narrow screen it breaks in the middle. */
export function AddressText({ address }: { address: string }): ReactNode {
  return (
    <code className={styles.address}>
      <span>{address.slice(0, 22)}</span>
      <span>{address.slice(22)}</span>
    </code>
  );
}
