import type { ReactNode } from 'react';
import type { Address, Hex } from 'viem';
import { useOwnClaims } from '@/components/claim/useOwnClaims';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Live, Notice, Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { ChainFailed } from '@/components/ui/RetryNotice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { TiedKey } from '@/components/ui/Tie';
import { describeClaim } from '@/lib/identity/advice';
import type { CheckedClaim } from '@/lib/identity/identity';
import { nameOfKey } from '@/lib/pgp/keyFacts';
import { activeClaim } from '@/lib/registry/claim';
import { OnwardLink } from './OnwardLink';
import { TransactionLink } from './TransactionLink';

type Props = { address: Address; fingerprint: string; hash?: Hex };

const GONE = {
  cause: 'The registry shows no active claim on this key for this address.',
  cure: 'If it was published a moment ago, wait: Signet keeps looking. Otherwise it has since been revoked or replaced.',
};

const stands = (claim?: CheckedClaim): boolean =>
  claim?.status === 'good' || claim?.status === 'doubtful';

/** Success is shown only for a claim that was read back from the chain, and that Scry would pass. */
export function ReadBack({ address, fingerprint, hash }: Props): ReactNode {
  const { network } = useSettings();
  // The node that answers may be a block behind the one that showed the claim.
  const claims = useOwnClaims(
    address,
    (found) => !stands(activeClaim(found, address, fingerprint)),
  );
  const claim = activeClaim(claims.data, address, fingerprint);
  const name = nameOfKey(claim?.details?.key);
  const standing = claim && describeClaim(claim);
  return (
    <div className="stack loose">
      <PageHeading
        title={stands(claim) ? 'The claim is published' : 'Checking the published claim'}
        takesFocus
      />
      <Live>
        {claims.isPending && <Status tone="busy">Reading it back from the registry…</Status>}
        {claims.isError && <ChainFailed onRetry={claims.refetch} />}
        {claims.data && !claim && <AdviceNotice tone="warn" advice={GONE} />}
        {standing && claim.status !== 'good' && (
          <AdviceNotice
            tone={stands(claim) ? 'warn' : 'error'}
            advice={{
              cause: standing.title,
              cure: `${standing.text} The Manage page shows what can be done.`,
            }}
          />
        )}
        {claim?.status === 'good' && (
          <Notice tone="ok" title="Verified on chain.">
            <p>
              Signet read the claim back from {network.label}, and checked its signature again.
              Anyone can now do the same in Scry, Signet’s lookup page.
            </p>
          </Notice>
        )}
      </Live>
      {claim?.status === 'good' && (
        <div className="card">
          <TiedKey fingerprint={fingerprint} names={name ? [name] : []} address={address} />
        </div>
      )}
      <div className="row spread">
        <OnwardLink href={`/eth/${address}`}>See it in Scry</OnwardLink>
        <TransactionLink hash={hash} address={address} />
      </div>
    </div>
  );
}
