import type { ReactNode } from 'react';
import { ProofList } from '@/components/claim/ProofList';
import { CardPart } from '@/components/ui/VerdictCard';
import type { CheckedClaim, ClaimDetails, Identity } from '@/lib/identity/identity';
import { CheckItYourself } from './CheckItYourself';
import { EncryptOffer } from './EncryptOffer';
import { Records } from './Records';
import { ShareBadge } from './ShareBadge';

type Props = { identity: Identity; claim: CheckedClaim; details: ClaimDetails; finished: boolean };

/** The parts of a claim's card that follow its verdict: proofs, records, and what can be done with it. */
export function ClaimExtras({ identity, claim, details, finished }: Props): ReactNode {
  return (
    <>
      <ProofList claim={claim} />
      {(details.records || finished) && <Records claim={claim} />}
      <CardPart>
        <EncryptOffer {...{ identity, claim, finished }} />
        <CheckItYourself claim={claim} details={details} />
        {claim.status === 'good' && <ShareBadge fingerprint={claim.fingerprint} />}
      </CardPart>
    </>
  );
}
