import Link from 'next/link';
import type { ReactNode } from 'react';
import { ClaimLine } from '@/components/claim/ClaimLine';
import { useOwnClaims } from '@/components/claim/useOwnClaims';
import { Fact, Facts } from '@/components/ui/Facts';
import { Live, Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { ChainFailed } from '@/components/ui/RetryNotice';
import { FundButton } from '@/components/wallet/FundButton';
import { Continue } from './StepButtons';
import type { StepProps } from './useDraft';

export function ConnectStep({ account, dispatch }: StepProps): ReactNode {
  const claims = useOwnClaims(account.address);
  return (
    <div className="stack loose">
      <PageHeading title="Your wallet is connected" takesFocus>
        Your claim will be for the address above. To use another, change the account in your wallet.
      </PageHeading>
      <div className="row">
        <Continue to="fingerprint" dispatch={dispatch} />
        <FundButton address={account.address} />
      </div>
      <section className="card stack">
        <h2>Three steps to go</h2>
        <Facts>
          <Fact label="Fingerprint">
            Say which key is yours, and sign for it with your wallet. Free.
          </Fact>
          <Fact label="Signature">Sign for your address with that key. Free.</Fact>
          <Fact label="Review">See what becomes public and what it costs. Then decide.</Fact>
        </Facts>
      </section>
      <section className="stack tight">
        <h2>Claims of this address</h2>
        <Live>
          {claims.isPending && <Status tone="busy">Reading the registry…</Status>}
          {claims.isError && <ChainFailed onRetry={claims.refetch} />}
          {claims.data?.length === 0 && <p className="muted">None yet.</p>}
        </Live>
        {claims.data && claims.data.length > 0 && (
          <>
            <ul className="card stack plain-list">
              {claims.data.toReversed().map((claim) => (
                <li key={claim.index}>
                  <ClaimLine claim={claim} />
                </li>
              ))}
            </ul>
            <p className="muted small">
              A claim on another key stands beside these. To update, replace or revoke one, go to{' '}
              <Link href="/manage" prefetch={false}>
                Manage
              </Link>
              .
            </p>
          </>
        )}
      </section>
    </div>
  );
}
