import type { ReactNode } from 'react';
import { visibleText } from '@/lib/text/visibleText';
import { Fingerprint } from './Fingerprint';
import styles from './Sentence.module.css';

const SPECIAL =
  /(\b0x[\da-fA-F]{40}\b|\b(?:openpgp4fpr:)?[\dA-F]{40}\b|"(?:gpg|git|signet) [^"]+"|\b\d{4}-\d\d-\d\d\b)/;

/** A message whose addresses, fingerprints, quoted commands and dates are each set as one thing. */
export function Sentence({ text }: { text: string }): ReactNode {
  return visibleText(text)
    .split(SPECIAL)
    .map((part, at) => (at % 2 === 0 ? part : <Special key={at} text={part} />));
}

function Special({ text }: { text: string }): ReactNode {
  if (/^[\dA-F]{40}$/.test(text)) return <Fingerprint fingerprint={text} />;
  if (/^\d{4}-/.test(text)) return <time className={styles.whole}>{text}</time>;
  if (text.startsWith('"')) return <code className={styles.whole}>{text.slice(1, -1)}</code>;
  return (
    <code>
      {text.slice(0, -20)}
      <wbr />
      {text.slice(-20)}
    </code>
  );
}
