import { useRef, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { ExternalLink } from '@/components/ui/ExternalLink';
import { Fingerprint } from '@/components/ui/Fingerprint';
import { Status, type Tone } from '@/components/ui/Notice';
import { Sentence } from '@/components/ui/Sentence';
import { Untrusted } from '@/components/ui/Untrusted';
import { PROOF_LABELS } from '@/lib/identity/advice';
import type { KeyProof } from '@/lib/identity/keyProofs';
import type { Proof, ProofStatus } from '@/lib/proofs/describeProof';
import styles from './Rows.module.css';
import { isCheckedAtOnce, useProofCheck } from './useProofCheck';

const TONES: Record<ProofStatus, Tone> = {
  verified: 'ok',
  failed: 'error',
  'could-not-check': 'unknown',
  unchecked: 'info',
};

type Props = { listed: KeyProof; fingerprint: string; onAnswer: (proof: Proof) => void };

export function ProofRow({ listed, fingerprint, onAnswer }: Props): ReactNode {
  const { proof, busy, check } = useProofCheck(listed, fingerprint, onAnswer);
  const row = useRef<HTMLLIElement>(null);
  const [announces, setAnnounces] = useState(false);
  const { status, service, account, uri, link, reason, checkable, keyNamedHost } = proof;
  const isKey = proof.provider === 'openpgp' && account && /^[\dA-F]+$/.test(account);
  const name = isKey ? <Fingerprint fingerprint={account} /> : <Untrusted text={account ?? uri} />;
  const waits = checkable && keyNamedHost && status === 'unchecked';

  function ask(): void {
    // The button goes when the answer comes.
    row.current?.focus();
    setAnnounces(true);
    check();
  }

  return (
    <li ref={row} tabIndex={-1} className={styles.proof}>
      <span className={styles.service}>{service ?? 'Other'}</span>
      <span className={styles.account}>
        {link ? <ExternalLink href={link}>{name}</ExternalLink> : name}
      </span>
      <span className={styles.status} aria-live={announces ? 'polite' : undefined}>
        <Status tone={busy ? 'busy' : TONES[status]}>
          {busy ? 'Checking…' : PROOF_LABELS[status]}
        </Status>
      </span>
      {reason && (status !== 'unchecked' || !isCheckedAtOnce(proof)) && (
        <p className={styles.note}>
          <bdi>
            <Sentence text={reason} />
          </bdi>
        </p>
      )}
      {listed.storedOnly && (
        <p className={styles.note}>Listed only in the copy of the key that is on chain.</p>
      )}
      {(waits || status === 'could-not-check') && (
        <span className={styles.action}>
          <Button variant="small" busy={busy} onClick={ask}>
            {waits ? `Ask ${keyNamedHost}` : 'Try again'}
          </Button>
        </span>
      )}
    </li>
  );
}
