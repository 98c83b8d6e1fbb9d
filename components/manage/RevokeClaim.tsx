import { useState, type ReactNode } from 'react';
import { ClaimLine } from '@/components/claim/ClaimLine';
import { Choice } from '@/components/ui/Choice';
import { PageHeading } from '@/components/ui/PageHeading';
import { SendWrite } from '@/components/write/SendWrite';
import { useCompromisedWord } from '@/components/write/useCompromisedWord';
import { FOR_EVER, REASON_WORDS } from '@/lib/write/advice/describeWrite';
import { REVOKE_REASONS, type RevokeReason } from '@/lib/write/write';
import { BackToClaims, type TaskProps } from './claimTask';

export function RevokeClaim({ account, claim }: TaskProps): ReactNode {
  // An ended claim can take one more mark, and only that one.
  const active = claim.state === 'active';
  const [reason, setReason] = useState<RevokeReason>(active ? 'retired' : 'compromised');
  const word = useCompromisedWord(reason === 'compromised');
  return (
    <>
      <PageHeading title={active ? 'Revoke this claim' : 'Mark this key as compromised'} takesFocus>
        {active
          ? FOR_EVER.revoke
          : 'Do this if the key was stolen, or someone else may hold a copy of it.'}
      </PageHeading>
      <ClaimLine claim={claim} />
      {active && (
        <fieldset>
          <legend>
            <strong>Reason</strong>
          </legend>
          <div className="stack tight">
            {REVOKE_REASONS.map((option) => (
              <Choice
                key={option}
                group="reason"
                checked={option === reason}
                onChange={() => setReason(option)}
              >
                {REASON_WORDS[option]}
              </Choice>
            ))}
          </div>
        </fieldset>
      )}
      {word.field}
      <SendWrite
        request={{
          write: { kind: 'revoke', owner: account.address, index: claim.index, reason },
          payer: account,
        }}
        label={active ? 'Revoke the claim' : 'Mark as compromised'}
        danger
        confirmed={word.confirmed}
        beside={<BackToClaims />}
      />
    </>
  );
}
