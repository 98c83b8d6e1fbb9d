import type { ReactNode } from 'react';
import styles from './Field.module.css';

type Props = {
  /** Choices that share a `group` are radio buttons; one with none is a checkbox. */
  group?: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: ReactNode;
};

export function Choice({ group, checked, onChange, children }: Props): ReactNode {
  return (
    <label className={styles.choice}>
      <input
        type={group ? 'radio' : 'checkbox'}
        name={group}
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
      <span>{children}</span>
    </label>
  );
}
