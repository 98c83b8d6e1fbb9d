import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/Notice';
import { VerdictNotice } from '@/components/ui/VerdictCard';
import { absenceOf, describeClaim } from '@/lib/identity/advice';
import type { Identity } from '@/lib/identity/identity';
import { CLAIMS_PER_CALL } from '@/lib/identity/readStored';
import styles from './LookupSummary.module.css';

/** How far the lookup is, or why it has no active claim to show. Screen readers hear its end. */
export function LookupSummary({ identity }: { identity?: Identity }): ReactNode {
  const active = identity?.claims.filter(({ details, state }) => details && state === 'active');
  const absence = identity?.settled ? absenceOf(identity) : undefined;
  const titles = identity?.settled ? active?.map((claim) => describeClaim(claim).title) : [];
  const { judged = 0, total = 0 } = identity?.progress ?? {};
  const isLong = total > CLAIMS_PER_CALL;
  return (
    <>
      <p aria-live="polite" className="visually-hidden">
        {identity?.settled && `Result: ${absence?.cause ?? titles?.join('. ')}.`}
      </p>
      {absence && (
        <VerdictNotice
          tone={identity?.claims.length ? 'warn' : 'info'}
          title={absence.cause}
          text={absence.cure}
        />
      )}
      {!identity?.settled && !isLong && !active?.length && (
        <Notice tone="busy" title="Looking for claims…" />
      )}
      {!identity?.settled && isLong && (
        <Notice
          tone="busy"
          title={`Checked ${judged.toLocaleString('en')} of ${total.toLocaleString('en')} claims…`}
        >
          <progress aria-label="Claims checked" className={styles.bar} value={judged} max={total} />
        </Notice>
      )}
    </>
  );
}
