import type { ReactNode } from 'react';
import { Notice, Status } from './Notice';
import type { Wording } from '@/lib/text/advice';
import { Sentence } from './Sentence';
import styles from './VerdictCard.module.css';

type Props = {
  verdict: Wording;
  /** What may undo the verdict. It stands right below it. */
  doubt?: ReactNode;
  children: ReactNode;
};

/** A verdict, above the things that it is about. */
export function VerdictCard({ verdict, doubt, children }: Props): ReactNode {
  return (
    <div className={styles.card}>
      <div className={styles.verdict}>
        <VerdictNotice {...verdict} />
      </div>
      {doubt}
      {children}
    </div>
  );
}

export function VerdictNotice({
  tone,
  title,
  text,
  children,
}: Wording & { /** Buttons that lead on. */ children?: ReactNode }): ReactNode {
  return (
    <Notice tone={tone} title={title}>
      <p>
        <Sentence text={text} />
      </p>
      {children && <div className="row">{children}</div>}
    </Notice>
  );
}

type PartProps = {
  title?: string;
  /** Beside the title. */
  aside?: ReactNode;
  /** Small print below the title. */
  about?: string;
  children?: ReactNode;
};

export function CardPart({ title, aside, about, children }: PartProps): ReactNode {
  return (
    <div className={`stack tight ${styles.part}`}>
      {title && (
        <div className="row spread">
          <h3>{title}</h3>
          <span className={styles.aside}>{aside}</span>
        </div>
      )}
      {about && <p className={`muted small ${styles.about}`}>{about}</p>}
      {children}
    </div>
  );
}

/** What someone says of themselves, which the verdict above does not cover. */
export function UncheckedPart(props: Omit<PartProps, 'aside'>): ReactNode {
  return <CardPart {...props} aside={<Status tone="info">Not checked</Status>} />;
}
