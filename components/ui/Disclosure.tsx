import type { ReactNode } from 'react';
import styles from './Disclosure.module.css';

type Props = { summary: ReactNode; open?: boolean; children: ReactNode };

export function Disclosure({ summary, open, children }: Props): ReactNode {
  return (
    <details className={styles.disclosure} open={open}>
      <summary>{summary}</summary>
      <div className="stack">{children}</div>
    </details>
  );
}
