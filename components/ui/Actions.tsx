import Link from 'next/link';
import { useId, type ReactNode } from 'react';
import styles from './Actions.module.css';

/** A list of things that a person may do next, each with a line on what it is for. */
export function Actions({ children }: { children: ReactNode }): ReactNode {
  return <ul className="plain-list">{children}</ul>;
}

type Props = { name: string; children: ReactNode } & ({ href: string } | { onClick: () => void });

export function Action({ name, children, ...target }: Props): ReactNode {
  const id = useId();
  return (
    <li className={styles.action}>
      {'href' in target ? (
        <Link href={target.href} prefetch={false} aria-describedby={id}>
          {name}
        </Link>
      ) : (
        <button type="button" onClick={target.onClick} aria-describedby={id}>
          {name}
        </button>
      )}
      <span id={id} className="muted small">
        {children}
      </span>
    </li>
  );
}
