'use client';

import { useId, type ComponentProps, type ReactNode } from 'react';
import styles from './Field.module.css';
import { Live, Status } from './Notice';

type Props = Omit<ComponentProps<'input'>, 'onChange'> & {
  label: string;
  hint?: ReactNode;
  /** What is wrong with the value. It is announced as it changes. */
  fault?: string;
  onChange: (value: string) => void;
};

export function TextField({ label, hint, fault, onChange, ...rest }: Props): ReactNode {
  const id = useId();
  return (
    <div className={styles.field}>
      <label htmlFor={id} className={styles.label}>
        {label}
      </label>
      <input
        id={id}
        className={styles.input}
        aria-describedby={`${id}-hint ${id}-fault`}
        aria-invalid={fault !== undefined}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        onChange={(event) => onChange(event.target.value)}
        {...rest}
      />
      {hint && (
        <p id={`${id}-hint`} className="muted small">
          {hint}
        </p>
      )}
      <Live id={`${id}-fault`}>{fault && <Status tone="error">{fault}</Status>}</Live>
    </div>
  );
}
