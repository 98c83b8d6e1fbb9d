import type { ReactNode } from 'react';
import { Button } from './Button';
import { Notice } from './Notice';
import styles from './Working.module.css';

type Props = { title: string; share?: number; cancel: () => void };

export function Working({ title, share, cancel }: Props): ReactNode {
  return (
    <Notice tone="busy" title={title}>
      {share !== undefined && (
        <progress aria-label="Share read" className={styles.progress} value={share} />
      )}
      <div className="row">
        <Button variant="small" onClick={cancel}>
          Cancel
        </Button>
      </div>
    </Notice>
  );
}
