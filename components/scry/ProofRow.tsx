import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { ExternalLink } from '@/components/ui/ExternalLink';
import { Status, type Tone } from '@/components/ui/Notice';
import { Untrusted } from '@/components/ui/Untrusted';
import type { KeyProof } from '@/lib/identity/identity';
import { PROOF_LABELS } from '@/lib/identity/wording';
import type { ProofStatus } from '@/lib/proofs/describeProof';
import styles from './Rows.module.css';
import { useProofCheck } from './useProofCheck';

const TONES: Record<ProofStatus, Tone> = {
  verified: 'ok',
  failed: 'error',
  'could-not-check': 'unknown',
  unchecked: 'info',
};

type Props = { listed: KeyProof; fingerprint: string };

export function ProofRow({ listed, fingerprint }: Props): ReactNode {
  const { proof, busy, check } = useProofCheck(listed, fingerprint);
  const { status, service, account, uri, link, reason, checkable, keyNamedHost } = proof;
  const name = <Untrusted text={account ?? uri} />;
  const waits = checkable && keyNamedHost && status === 'unchecked';
  return (
    <li className={styles.proof}>
      <span className={styles.service}>{service ?? 'Other'}</span>
      <span className={styles.account}>
        {link ? <ExternalLink href={link}>{name}</ExternalLink> : name}
      </span>
      <span className={styles.status} aria-live="polite" aria-atomic="true">
        <span className="visually-hidden">{service}: </span>
        <Status tone={busy ? 'busy' : TONES[status]}>
          {busy ? 'Checking…' : PROOF_LABELS[status]}
        </Status>
      </span>
      {reason && (waits || status !== 'unchecked' || !checkable) && (
        <p className={styles.note}>
          <Untrusted text={reason} />
        </p>
      )}
      {listed.storedOnly && <p className={styles.note}>Known from the stored copy alone.</p>}
      {(waits || status === 'could-not-check') && (
        <span className={styles.action}>
          <Button variant="small" busy={busy} onClick={check}>
            {waits ? `Ask ${keyNamedHost}` : 'Try again'}
          </Button>
        </span>
      )}
    </li>
  );
}
