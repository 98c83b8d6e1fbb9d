import type { ReactNode } from 'react';
import { ClaimTie } from '@/components/claim/ClaimTie';
import { VerdictCard } from '@/components/ui/VerdictCard';
import { describeClaim } from '@/lib/identity/advice';
import type { CheckedClaim } from '@/lib/identity/identity';
import { idOf } from '@/lib/registry/claim';

/** Claims that were good and have been ended, the latest first. */
export function History({ claims }: { claims: CheckedClaim[] }): ReactNode {
  if (claims.length === 0) return null;
  const latestFirst = claims.toSorted((a, b) => Number(b.revokedAt) - Number(a.revokedAt));
  return (
    <section className="stack">
      <h2>Earlier claims</h2>
      <ul className="stack plain-list">
        {latestFirst.map((claim) => (
          <li key={idOf(claim)}>
            <VerdictCard verdict={describeClaim(claim)}>
              <ClaimTie claim={claim} />
            </VerdictCard>
          </li>
        ))}
      </ul>
    </section>
  );
}
