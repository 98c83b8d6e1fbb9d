import type { ReactNode } from 'react';
import { STEPS, type Step } from '@/lib/wizard/draft';
import styles from './StepList.module.css';

const NAMES = ['Connect', 'Fingerprint', 'Signature', 'Review'];

export function StepList({ current }: { current: Step }): ReactNode {
  const position = STEPS.indexOf(current);
  return (
    <ol className={styles.steps} aria-label="Steps">
      {NAMES.map((name, index) => (
        <li
          key={name}
          aria-current={index === position ? 'step' : undefined}
          data-reached={index <= position}
        >
          <span className={styles.number}>{index + 1}. </span>
          {name}
        </li>
      ))}
    </ol>
  );
}
