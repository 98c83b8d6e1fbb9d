import Link from 'next/link';
import type { ReactNode } from 'react';
import { ChainFailed } from '@/components/ui/ChainFailed';
import { KeyLine } from '@/components/ui/KeyLine';
import { Live } from '@/components/ui/Live';
import { Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { FundButton } from '@/components/wallet/FundButton';
import type { Claim } from '@/lib/registry/claim';
import { formatDate } from '@/lib/text/formatDate';
import { Continue } from './StepButtons';
import { useClaims } from './useClaims';
import type { StepProps } from './useDraft';

export function ConnectStep({ account, dispatch }: StepProps): ReactNode {
  const claims = useClaims(account.address);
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
                  <KeyLine fingerprint={claim.fingerprint}>
                    <span className="muted small">{stateOf(claim)}</span>
                  </KeyLine>
                </li>
              ))}
            </ul>
            <p className="muted small">
              Another key is added beside these; the same key again updates its claim.{' '}
              <Link href={`/eth/${account.address}`} prefetch={false}>
                Check them in Scry
              </Link>
              .
            </p>
          </>
        )}
      </section>
    </div>
  );
}

function stateOf({ state, createdAt, revokedAt, revokeReason }: Claim): string {
  if (!revokedAt) return `Active since ${formatDate(createdAt)}`;
  const ended = `${state === 'replaced' ? 'Replaced' : 'Revoked'} on ${formatDate(revokedAt)}`;
  return revokeReason === 'compromised' ? `${ended}, marked compromised` : ended;
}
