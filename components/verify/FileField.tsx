import { useId, type ReactNode } from 'react';
import field from '@/components/ui/Field.module.css';
import styles from './Verify.module.css';

export function FileField({ onChange }: { onChange: (file?: File) => void }): ReactNode {
  const id = useId();
  return (
    <div className={field.field}>
      <label htmlFor={id} className={field.label}>
        Signed file
      </label>
      <input
        id={id}
        type="file"
        className={`${field.input} ${styles.file}`}
        aria-describedby={`${id}-hint`}
        onChange={({ target }) => onChange(target.files?.[0])}
      />
      <p id={`${id}-hint`} className="muted small">
        Only for a detached signature. Put the .sig or .asc file above, and the file that it signs
        here. It may be of any size.
      </p>
    </div>
  );
}
