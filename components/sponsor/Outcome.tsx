import type { ReactNode } from 'react';
import type { Hex } from 'viem';
import { ClaimLine } from '@/components/claim/ClaimLine';
import { useOwnClaims } from '@/components/claim/useOwnClaims';
import { PageHeading } from '@/components/ui/PageHeading';
import { OnwardLink } from '@/components/write/OnwardLink';
import { ReadBack } from '@/components/write/ReadBack';
import { TransactionLink } from '@/components/write/TransactionLink';
import { type Handoff, marksCompromised, writeOf } from '@/lib/sponsor/handoff';
import type { Account } from '@/lib/wallet/account';
import { describeLanded } from '@/lib/write/advice/describeWrite';

type Props = { handoff: Handoff; payer: Account; hash?: Hex };

/** What a hand-off did, once the registry shows it. */
export function Outcome({ handoff, payer, hash }: Props): ReactNode {
  const { owner, fingerprint } = handoff;
  const claims = useOwnClaims(owner).data;
  if ('signature' in handoff)
    return <ReadBack address={owner} fingerprint={fingerprint} hash={hash} />;
  const claim = claims?.find(({ index }) => index === handoff.index);
  const mayRevokeKey =
    marksCompromised(handoff) && payer.address.toLowerCase() === owner.toLowerCase();
  return (
    <div className="stack loose">
      <PageHeading title={describeLanded(writeOf(handoff)).replace(/\.$/, '')} takesFocus />
      {claim && (
        <div className="card">
          <ClaimLine claim={claim} />
        </div>
      )}
      <div className="row spread">
        {mayRevokeKey ? (
          <OnwardLink href={`/manage#revoke-key/${handoff.index}`}>
            Revoke the PGP key itself
          </OnwardLink>
        ) : (
          <OnwardLink href={`/eth/${owner}`}>See it in Scry</OnwardLink>
        )}
        <TransactionLink hash={hash} address={owner} />
      </div>
    </div>
  );
}
