import type { ReactNode } from 'react';
import { KeyLine } from '@/components/ui/KeyLine';
import { Status } from '@/components/ui/Notice';
import { idOf } from '@/lib/identity/Findings';
import type { CheckedClaim } from '@/lib/identity/identity';
import { standingOf } from '@/lib/identity/wording';
import { formatDate } from '@/lib/text/formatDate';
import { AddressLink, KeyLink } from './links';
import styles from './Rows.module.css';

/** Claims that were good and have been ended, the latest first. */
export function History({ claims }: { claims: CheckedClaim[] }): ReactNode {
  if (claims.length === 0) return null;
  const latestFirst = claims.toSorted((a, b) => Number(b.revokedAt) - Number(a.revokedAt));
  return (
    <section className="stack">
      <h2>History</h2>
      <ul className={`plain-list ${styles.cards}`}>
        {latestFirst.map((claim) => {
          const { tone, title, text } = standingOf(claim);
          const name = claim.details?.key.userIds.find(({ primary }) => primary)?.text;
          return (
            <li key={idOf(claim)} className="card stack tight">
              <KeyLine fingerprint={claim.fingerprint} name={name} />
              <Status tone={tone}>{title}</Status>
              <p className="muted small">
                Claimed on {formatDate(claim.createdAt)} by <AddressLink address={claim.owner} />.{' '}
                {text} <KeyLink fingerprint={claim.fingerprint} />
              </p>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
