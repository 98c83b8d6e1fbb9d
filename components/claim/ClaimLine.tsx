import type { ReactNode } from 'react';
import { KeyLine } from '@/components/ui/KeyLine';
import { Status } from '@/components/ui/Notice';
import { describeClaim } from '@/lib/identity/advice';
import type { CheckedClaim } from '@/lib/identity/identity';
import { nameOfKey } from '@/lib/pgp/keyFacts';
import { formatDate } from '@/lib/text/format';
import styles from './ClaimLine.module.css';

export function ClaimLine({ claim }: { claim: CheckedClaim }): ReactNode {
  const { tone, title } = describeClaim(claim);
  return (
    <KeyLine fingerprint={claim.fingerprint} name={nameOfKey(claim.details?.key)}>
      <span className={styles.standing}>
        <Status tone={tone}>{title}</Status>
        <span className="muted">Published {formatDate(claim.createdAt)}</span>
      </span>
    </KeyLine>
  );
}
