'use client';

import { useEffect, useRef, type ReactNode } from 'react';
import styles from './PageHeading.module.css';

type Props = {
  title: ReactNode;
  /** Moves the focus here on mounting: for a screen that replaces another within a page. */
  takesFocus?: boolean;
  children?: ReactNode;
};

export function PageHeading({ title, takesFocus, children }: Props): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);

  useEffect(() => {
    if (!takesFocus) return;
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [takesFocus]);

  return (
    <div className={styles.heading}>
      <h1 ref={heading} tabIndex={-1}>
        {title}
      </h1>
      {children && <p>{children}</p>}
    </div>
  );
}
