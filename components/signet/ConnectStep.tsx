import Link from 'next/link';
import type { ReactNode } from 'react';
import { ClaimLine } from '@/components/manage/ClaimLine';
import { useOwnClaims } from '@/components/manage/useOwnClaims';
import { ChainFailed } from '@/components/ui/ChainFailed';
import { Live } from '@/components/ui/Live';
import { Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { FundButton } from '@/components/wallet/FundButton';
import { Continue } from './StepButtons';
import type { StepProps } from './useDraft';

export function ConnectStep({ account, dispatch }: StepProps): ReactNode {
  const claims = useOwnClaims(account.address);
  return (
    <div className="stack loose">
      <PageHeading title="Your wallet is connected" takesFocus>
        The claim will name this address. To use another, change the account in your wallet.
      </PageHeading>
      <div className="row">
        <Continue to="fingerprint" dispatch={dispatch} />
        <FundButton address={account.address} />
      </div>
      <section className="card stack">
        <h2>Claims of this address</h2>
        <Live>
          {claims.isPending && <Status tone="busy">Reading the registry…</Status>}
          {claims.isError && <ChainFailed onRetry={claims.refetch} />}
          {claims.data?.length === 0 && <p className="muted">None yet.</p>}
        </Live>
        {claims.data && claims.data.length > 0 && (
          <>
            <ul className="stack plain-list">
              {claims.data.toReversed().map((claim) => (
                <li key={claim.index}>
                  <ClaimLine claim={claim} />
                </li>
              ))}
            </ul>
            <p className="muted small">
              Another key is added beside these. To update, replace or revoke one, go to{' '}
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
