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
        Only for a download that comes with a .sig or .asc file. Choose that above, and the download
        itself here. If what is signed is a list of checksums, choose the list here: the downloads
        come after.
      </p>
    </div>
  );
}
