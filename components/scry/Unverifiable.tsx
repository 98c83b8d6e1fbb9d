import { useState, type ReactNode } from 'react';
import { ClaimsLink } from '@/components/claim/ClaimsLink';
import { Button } from '@/components/ui/Button';
import { Disclosure } from '@/components/ui/Disclosure';
import { Fact, Facts } from '@/components/ui/Facts';
import { AddressText, Fingerprint } from '@/components/ui/Fingerprint';
import { countUnverifiable, describeClaim } from '@/lib/identity/advice';
import type { CheckedClaim } from '@/lib/identity/identity';
import { idOf } from '@/lib/registry/claim';

const PAGE_SIZE = 20;

/** Forged and broken claims, folded away. Nothing that they store is shown. */
export function Unverifiable({ claims }: { claims: CheckedClaim[] }): ReactNode {
  const [shown, setShown] = useState(PAGE_SIZE);
  if (claims.length === 0) return null;
  return (
    <Disclosure summary={countUnverifiable(claims.length)}>
      <p className="muted">
        Anyone can publish a claim on any key. One that does not verify is forged or broken, and
        says nothing about the key’s owner.
      </p>
      <ul className="stack tight plain-list">
        {claims.slice(0, shown).map((claim) => (
          <li key={idOf(claim)} className="card">
            <Facts>
              <Fact label="Published by">
                <AddressText address={claim.owner} />
              </Fact>
              <Fact label="On the key">
                <p>
                  <Fingerprint fingerprint={claim.fingerprint} />
                </p>
                <span className="small">
                  <ClaimsLink fingerprint={claim.fingerprint} />
                </span>
              </Fact>
              <Fact label="What is wrong">{describeClaim(claim).text}</Fact>
            </Facts>
          </li>
        ))}
      </ul>
      {claims.length > shown && (
        <div className="row">
          <Button variant="small" onClick={() => setShown(shown * 5)}>
            Show more
          </Button>
        </div>
      )}
    </Disclosure>
  );
}
