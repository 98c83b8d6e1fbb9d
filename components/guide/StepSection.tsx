import type { ReactNode } from 'react';
import { Icon } from '@/components/ui/Icon';
import { Status } from '@/components/ui/Notice';
import { Untrusted } from '@/components/ui/Untrusted';
import type { Check } from '@/lib/guide/check';
import type { Step } from '@/lib/guide/guideSteps';
import type { ProviderSetup } from '@/lib/guide/providerSetups';
import { Passages, Topics } from './Passages';
import styles from './StepSection.module.css';

const STATUSES = {
  ok: { tone: 'ok', label: 'Done' },
  todo: { tone: 'warn', label: 'To do' },
  unknown: { tone: 'unknown', label: 'Could not check' },
} as const;

type Props = { step: Step; number: number; check?: Check; providers: ProviderSetup[] };

export function StepSection({ step, number, check, providers }: Props): ReactNode {
  const status = check && STATUSES[check.status];
  return (
    <li id={step.id} className={`card stack ${styles.step}`} data-status={check?.status}>
      <div className="row spread">
        <h2 className={styles.title}>
          <span className={styles.number} aria-hidden="true">
            {check?.status === 'ok' ? <Icon name="tick" /> : number}
          </span>
          {step.title}
        </h2>
        {status && <Status tone={status.tone}>{status.label}</Status>}
      </div>
      {check && (
        <p className={styles.finding}>
          <Untrusted text={check.message} />
        </p>
      )}
      {check?.status === 'ok' && step.id !== 'proofs' ? (
        <Topics topics={[{ title: 'How it is done', passages: step.passages }]} />
      ) : (
        <Passages passages={step.passages} />
      )}
      {step.topics && <Topics topics={step.topics} providers={providers} />}
    </li>
  );
}
