import type { ReactNode } from 'react';
import styles from './Disclosure.module.css';

type Props = { summary: ReactNode; open?: boolean; onOpen?: () => void; children: ReactNode };

export function Disclosure({ summary, open, onOpen, children }: Props): ReactNode {
  return (
    <details
      className={styles.disclosure}
      open={open}
      onToggle={onOpen && (({ currentTarget }) => currentTarget.open && onOpen())}
    >
      <summary>{summary}</summary>
      <div className="stack">{children}</div>
    </details>
  );
}
