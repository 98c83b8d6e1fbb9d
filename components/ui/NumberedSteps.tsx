import type { ReactNode } from 'react';
import styles from './NumberedSteps.module.css';

/** Things to do in order, all on one screen. */
export function NumberedSteps({ children }: { children: ReactNode }): ReactNode {
  return <ol className={styles.steps}>{children}</ol>;
}

type Props = { id?: string; title: ReactNode; children: ReactNode };

export function NumberedStep({ id, title, children }: Props): ReactNode {
  return (
    <li id={id} className="stack">
      <div className={styles.title}>{title}</div>
      {children}
    </li>
  );
}
