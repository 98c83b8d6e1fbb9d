import type { ReactNode } from 'react';
import styles from './Proofs.module.css';

/** Something of any length, with its button beside it, or below it on a narrow screen. */
export function ActionRow({
  action,
  children,
}: {
  action: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={styles.actionRow}>
      <div>{children}</div>
      {action}
    </div>
  );
}
