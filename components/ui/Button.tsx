import type { ComponentProps, ReactNode } from 'react';
import styles from './Button.module.css';
import { Icon } from './Icon';

type Props = ComponentProps<'button'> & {
  /** One `primary` a screen. `small` sits beside text; `link` reads as text. */
  variant?: 'primary' | 'secondary' | 'danger' | 'small' | 'link';
  /** Shows a spinner and ignores clicks. Unlike `disabled`, it keeps the keyboard's focus. */
  busy?: boolean;
};

export function Button({
  variant = 'secondary',
  busy,
  onClick,
  children,
  ...rest
}: Props): ReactNode {
  return (
    <button
      type="button"
      className={styles.button}
      data-variant={variant}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {busy && <Icon name="busy" />}
      {children}
    </button>
  );
}
