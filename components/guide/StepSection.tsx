import type { ReactNode } from 'react';
import { Status } from '@/components/ui/Notice';
import { Sentence } from '@/components/ui/Sentence';
import type { Check } from '@/lib/guide/check';
import type { GuideStep } from '@/lib/guide/guideSteps';
import type { ProviderSetup } from '@/lib/guide/providerSetups';
import { Passages, Topics } from './Passages';
import styles from './StepSection.module.css';

const STATUSES = {
  ok: { tone: 'ok', label: 'Done' },
  todo: { tone: 'info', label: 'To do' },
  unknown: { tone: 'unknown', label: 'Could not check' },
} as const;

type Props = { step: GuideStep; number: number; check?: Check; providers: ProviderSetup[] };

export function StepSection({ step, number, check, providers }: Props): ReactNode {
  const { id, title, passages, topics = [] } = step;
  // No page can see gpg, so there is nothing to report.
  const finding = id === 'gpg' ? undefined : check;
  const status = finding && STATUSES[finding.status];
  return (
    <li id={id} className={`card stack ${styles.step}`} data-status={finding?.status}>
      <div className="row spread">
        <h2 className={styles.title}>
          <span className={styles.number} aria-hidden="true">
            {number}
          </span>
          {title}
        </h2>
        {status && <Status tone={status.tone}>{status.label}</Status>}
      </div>
      {finding && (
        <p className="muted small">
          <Sentence text={finding.message} />
        </p>
      )}
      {isBehind(check) ? (
        <Topics topics={[{ title: 'How it is done', passages }, ...topics]} providers={providers} />
      ) : (
        <>
          <Passages passages={passages} />
          {topics.length > 0 && <Topics topics={topics} providers={providers} />}
        </>
      )}
    </li>
  );
}

/** One who has pasted a fingerprint has gpg and a key, and there are always more proofs to add. */
function isBehind(check?: Check): boolean {
  if (!check || check.id === 'proofs') return false;
  return ['gpg', 'key'].includes(check.id) ? check.status !== 'todo' : check.status === 'ok';
}
