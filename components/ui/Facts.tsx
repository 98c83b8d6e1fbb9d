import type { ReactNode } from 'react';
import styles from './Facts.module.css';

/** A list of `Fact`s: labels beside values, or above them on a narrow screen. */
export function Facts({ children }: { children: ReactNode }): ReactNode {
  return <dl className={styles.facts}>{children}</dl>;
}

export function Fact({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}
