import type { ReactNode } from 'react';
import { Fact, Facts } from '@/components/ui/Facts';
import { Untrusted } from '@/components/ui/Untrusted';
import type { CheckedClaim, ClaimDetails } from '@/lib/identity/identity';
import { keyserverNote } from '@/lib/identity/wording';
import { formatDate } from '@/lib/text/formatDate';
import { AddressLink, KeyLink } from './links';

type Props = { claim: CheckedClaim; details: ClaimDetails };

export function ClaimFacts({ claim, details }: Props): ReactNode {
  const { algorithm, createdAt, expiresAt, expired, userIds } = details.key;
  const names = userIds.filter(({ revoked }) => !revoked);
  const expiry = expiresAt
    ? `${expired ? 'expired' : 'expires'} ${formatDate(expiresAt)}`
    : 'no expiry';
  const note = details.keyserver !== 'unreachable' && keyserverNote(details);
  return (
    <Facts>
      <Fact label="Address">
        <AddressLink address={claim.owner} />
      </Fact>
      {claim.ensName && (
        <Fact label="ENS name">
          <Untrusted text={claim.ensName} />
        </Fact>
      )}
      {names.length > 0 && (
        <Fact label="Calls itself">
          <ul className="plain-list">
            {names.map(({ text }, position) => (
              <li key={position}>
                <Untrusted text={text} />
              </li>
            ))}
          </ul>
          <p className="muted small">Anyone can put any name or email on a key.</p>
        </Fact>
      )}
      <Fact label="Key">
        {algorithm}, made {formatDate(createdAt)}, {expiry}
        {note && <p className="muted small">{note}</p>}
      </Fact>
      <Fact label="Claimed">
        <span className="row">
          {formatDate(claim.createdAt)} <KeyLink fingerprint={claim.fingerprint} />
        </span>
      </Fact>
    </Facts>
  );
}
