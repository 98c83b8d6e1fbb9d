import Link from 'next/link';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { PageHeading } from '@/components/ui/PageHeading';
import { setHash } from '@/components/ui/useHash';
import type { CheckedClaim } from '@/lib/identity/identity';
import type { Account } from '@/lib/wallet/account';
import { ActiveClaim } from './ActiveClaim';
import { ClaimLine } from './ClaimLine';
import { activeClaimOn } from './useOwnClaims';

export function ClaimList({
  account,
  claims,
}: {
  account: Account;
  claims: CheckedClaim[];
}): ReactNode {
  const active = claims.filter(({ state }) => state === 'active');
  const ended = claims.filter(({ state }) => state !== 'active').toReversed();
  return (
    <>
      <PageHeading title="Your claims" takesFocus>
        {active.length === 0 && 'This address has no active claim.'}
      </PageHeading>
      {active.length === 0 && (
        <div className="row">
          <ButtonLink variant="primary" href="/">
            Make a claim
          </ButtonLink>
        </div>
      )}
      {active.map((claim) => (
        <ActiveClaim key={claim.index} account={account} claim={claim} />
      ))}
      {ended.length > 0 && (
        <section className="stack">
          <h2>Ended</h2>
          {ended.map((claim) => (
            <EndedClaim
              key={claim.index}
              claim={claim}
              keyInUse={activeClaimOn(claim.fingerprint, claims) !== undefined}
            />
          ))}
        </section>
      )}
      <p className="row small">
        <Link href={`/eth/${account.address}`} prefetch={false}>
          See this address in Scry
        </Link>
        <Button variant="link" onClick={() => setHash('cancel')}>
          Cancel a sponsor link
        </Button>
      </p>
    </>
  );
}

function EndedClaim({ claim, keyInUse }: { claim: CheckedClaim; keyInUse: boolean }): ReactNode {
  const task = (name: string, label: string): ReactNode => (
    <Button variant="small" onClick={() => setHash(`${name}/${claim.index}`)}>
      {label}
    </Button>
  );
  const hasRecords = claim.details?.records?.length !== 0;
  return (
    <div className="card stack">
      <ClaimLine claim={claim} />
      {(hasRecords || !keyInUse) && (
        <div className="row">
          {hasRecords && task('records', 'Clear records')}
          {!keyInUse &&
            claim.revokeReason !== 'compromised' &&
            task('revoke', 'Mark as compromised')}
          {!keyInUse && !claim.details?.key.revoked && task('revoke-key', 'Revoke the key itself')}
        </div>
      )}
    </div>
  );
}
