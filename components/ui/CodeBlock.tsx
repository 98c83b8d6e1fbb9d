import type { ReactNode } from 'react';
import styles from './CodeBlock.module.css';
import { CopyButton } from './CopyButton';
import { DownloadButton } from './DownloadButton';

type Props = {
  /** What the text is, such as "Attestation file". */
  label: string;
  text: string;
  /** Stands in place of the label. */
  heading?: ReactNode;
  /** Adds a download button. */
  fileName?: string;
};

const LONG_TEXT = 600;
const OPTION = /(\B--?[a-z][a-z-]{0,22})/;

export function CodeBlock({ label, text, heading, fileName }: Props): ReactNode {
  const scrolls = text.length > LONG_TEXT;
  const bare = label === 'Command' && !heading;
  return (
    <div className={styles.block} role="group" aria-label={label} data-bare={bare}>
      <div className={styles.bar}>
        {heading ?? <span className={styles.label}>{label}</span>}
        <span className={styles.actions}>
          <CopyButton text={text} what={label.toLowerCase()} />
          {fileName && <DownloadButton fileName={fileName} content={text} />}
        </span>
      </div>
      <pre className={styles.text} data-scrolls={scrolls} tabIndex={scrolls ? 0 : undefined}>
        <code>{scrolls ? text : keepOptionsWhole(text)}</code>
      </pre>
    </div>
  );
}

function keepOptionsWhole(text: string): ReactNode {
  return text.split(OPTION).map((part, at) => (at % 2 ? <span key={at}>{part}</span> : part));
}
