import type { ReactNode } from 'react';
import { Sentence } from '@/components/ui/Sentence';
import { AddressEnd, KeyEnd, Tie } from '@/components/ui/Tie';
import { CardPart } from '@/components/ui/VerdictCard';
import type { CheckedClaim } from '@/lib/identity/identity';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { formatDate } from '@/lib/text/format';
import { ClaimsLink } from './ClaimsLink';

/** The two things that a claim's verdict is about, and nothing that it does not cover. */
export function ClaimTie({ claim, note }: { claim: CheckedClaim; note?: string }): ReactNode {
  const { fingerprint, owner, ensName, details, createdAt } = claim;
  return (
    <CardPart>
      <Tie holds={claim.status === 'good'}>
        <KeyEnd fingerprint={fingerprint}>
          <p>
            {details && <Sentence text={describeKey(details.key)} />}{' '}
            <ClaimsLink fingerprint={fingerprint} />
          </p>
          {note && <p>{note}</p>}
        </KeyEnd>
        <AddressEnd address={owner} ensName={ensName}>
          <p>
            Claimed the key on {formatDate(createdAt)}. <ClaimsLink address={owner} />
          </p>
        </AddressEnd>
      </Tie>
    </CardPart>
  );
}

function describeKey({ algorithm, createdAt, expiresAt, expired }: KeyFacts): string {
  const expiry = expiresAt
    ? `${expired ? 'expired' : 'expires'} ${formatDate(expiresAt)}`
    : 'no expiry';
  return `${algorithm}, made ${formatDate(createdAt)}, ${expiry}.`;
}
