import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { Fingerprint } from '@/components/ui/Fingerprint';
import { Notice } from '@/components/ui/Notice';
import { Seal } from '@/components/ui/Seal';
import { Untrusted } from '@/components/ui/Untrusted';
import type { CheckedClaim } from '@/lib/identity/identity';
import { keyserverNote, standingOf } from '@/lib/identity/wording';
import { CheckItYourself } from './CheckItYourself';
import styles from './ClaimCard.module.css';
import { ClaimFacts } from './ClaimFacts';
import { ProofList } from './ProofList';
import { Records } from './Records';
import { ShareBadge } from './ShareBadge';

type Props = { claim: CheckedClaim; settled: boolean; finished: boolean; retry: () => void };

/** An active claim that is, or once was, good. */
export function ClaimCard({ claim, settled, finished, retry }: Props): ReactNode {
  const { details, fingerprint } = claim;
  if (!details) return null;
  const name = details.key.userIds.find(({ primary, revoked }) => primary && !revoked)?.text;
  const { tone, title, text } = settled ? standingOf(claim) : CHECKING;
  const note = keyserverNote(details);
  return (
    <article className={`card ${styles.card}`}>
      <div className="stack">
        <header className={styles.head}>
          <Seal fingerprint={fingerprint} size={60} />
          <h2>{name ? <Untrusted text={name} /> : 'A key with no name'}</h2>
          <Fingerprint fingerprint={fingerprint} />
        </header>
        <Notice tone={tone} title={title}>
          <p>{text}</p>
        </Notice>
        {details.keyserver === 'unreachable' && (
          <Notice tone="warn" title={note}>
            <div className="row">
              <Button variant="small" onClick={retry}>
                Ask again
              </Button>
            </div>
          </Notice>
        )}
        <ClaimFacts claim={claim} details={details} />
      </div>
      {settled && <ProofList claim={claim} proofs={details.proofs} />}
      {(details.records || finished) && <Records records={details.records} />}
      {settled && (
        <div className="stack tight">
          <CheckItYourself claim={claim} details={details} />
          {claim.verified && <ShareBadge fingerprint={fingerprint} />}
        </div>
      )}
    </article>
  );
}

const CHECKING = {
  tone: 'busy',
  title: 'Checking…',
  text: 'Looking for revocations, and for warnings about this key.',
} as const;
