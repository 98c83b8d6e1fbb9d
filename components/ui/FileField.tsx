import { useId, type ReactNode } from 'react';
import styles from './Field.module.css';

type Props = { label: string; onChange: (file?: File) => void; /** A hint. */ children: ReactNode };

export function FileField({ label, onChange, children }: Props): ReactNode {
  const id = useId();
  return (
    <div className={styles.field}>
      <label htmlFor={id} className={styles.label}>
        {label}
      </label>
      <input
        id={id}
        type="file"
        className={styles.input}
        aria-describedby={`${id}-hint`}
        onChange={({ target }) => onChange(target.files?.[0])}
      />
      <p id={`${id}-hint`} className="muted small">
        {children}
      </p>
    </div>
  );
}
