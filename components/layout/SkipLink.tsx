'use client';

import type { MouseEvent, ReactNode } from 'react';
import styles from './Frame.module.css';

// Several pages keep their state in the fragment, so following the link must not change it.
function focusContent(event: MouseEvent): void {
  event.preventDefault();
  document.getElementById('main')?.focus();
}

export function SkipLink(): ReactNode {
  return (
    <a href="#main" className={styles.skip} onClick={focusContent}>
      Skip to the content
    </a>
  );
}
