import Link from 'next/link';
import type { ReactNode } from 'react';
import styles from './Button.module.css';

type Props = { href: string; variant?: 'primary' | 'secondary' | 'small'; children: ReactNode };

/** A link to another of the app's pages that looks like a button. */
export function ButtonLink({ href, variant = 'secondary', children }: Props): ReactNode {
  return (
    <Link href={href} prefetch={false} className={styles.button} data-variant={variant}>
      {children}
    </Link>
  );
}
