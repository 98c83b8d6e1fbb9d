import type { ReactNode } from 'react';
import styles from './NumberedSteps.module.css';

/** Things to do in order, all on one screen. */
export function NumberedSteps({ children }: { children: ReactNode }): ReactNode {
  return <ol className={styles.steps}>{children}</ol>;
}

export function NumberedStep({
  title,
  children,
}: {
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <li className="stack">
      <p className={styles.title}>{title}</p>
      {children}
    </li>
  );
}
