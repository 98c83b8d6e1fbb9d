import type { ReactNode } from 'react';
import { Fingerprint } from './Fingerprint';
import styles from './KeyLine.module.css';
import { Seal } from './Seal';
import { UserIdText } from './Untrusted';

type Props = { fingerprint: string; name?: string; children?: ReactNode };

/** A key at a glance: its seal, name and fingerprint, and anything more below them. */
export function KeyLine({ fingerprint, name, children }: Props): ReactNode {
  return (
    <span className={styles.line}>
      <Seal fingerprint={fingerprint} />
      <span className={styles.text}>
        {name && <UserIdText text={name} />}
        <Fingerprint fingerprint={fingerprint} />
        {children}
      </span>
    </span>
  );
}
