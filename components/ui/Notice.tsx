import type { ReactNode } from 'react';
import { Icon } from './Icon';
import styles from './Notice.module.css';

export type Tone = 'ok' | 'warn' | 'error' | 'info' | 'unknown' | 'busy';

type Props = { tone: Tone; title: ReactNode; children?: ReactNode };

/** A boxed message. To have it announced, put it inside `Live`; errors announce themselves. */
export function Notice({ tone, title, children }: Props): ReactNode {
  return (
    <div className={styles.notice} data-tone={tone} role={tone === 'error' ? 'alert' : undefined}>
      <Icon name={tone} />
      <p className={styles.title}>{title}</p>
      {children && <div className={styles.body}>{children}</div>}
    </div>
  );
}

/** A status in a line of text: an icon and words, never colour alone. */
export function Status({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <span className={styles.status} data-tone={tone}>
      <Icon name={tone} />
      <span>{children}</span>
    </span>
  );
}

/** Screen readers announce what appears inside, so keep it mounted while it is empty. */
export function Live({ id, children }: { id?: string; children: ReactNode }): ReactNode {
  return (
    <div id={id} aria-live="polite" className="stack">
      {children}
    </div>
  );
}
