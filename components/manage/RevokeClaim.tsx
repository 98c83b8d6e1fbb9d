import { useState, type ReactNode } from 'react';
import { ClaimLine } from '@/components/claim/ClaimLine';
import { Choice } from '@/components/ui/Choice';
import { Notice } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { TextField } from '@/components/ui/TextField';
import { SendWrite } from '@/components/write/SendWrite';
import { REVOKE_REASONS } from '@/lib/write/write';
import { BackToClaims, type TaskProps } from './claimTask';

type Reason = (typeof REVOKE_REASONS)[number];

const REASONS: Record<Reason, string> = {
  retired: 'Retired: I no longer use this key',
  compromised: 'Compromised: someone else may hold this key',
  other: 'Another reason',
  '': 'No reason given',
};

export function RevokeClaim({ account, claim }: TaskProps): ReactNode {
  // An ended claim can take one more mark, and only that one.
  const active = claim.state === 'active';
  const [reason, setReason] = useState<Reason>(active ? 'retired' : 'compromised');
  const [typed, setTyped] = useState('');
  const compromised = reason === 'compromised';
  return (
    <>
      <PageHeading title={active ? 'Revoke this claim' : 'Mark this key as compromised'} takesFocus>
        {active
          ? 'This ends the claim, and cannot be undone. Anyone can still see it, marked as revoked, with the reason that you give. It also cancels any sponsor link of yours that is still unused.'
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
                {REASONS[option]}
              </Choice>
            ))}
          </div>
        </fieldset>
      )}
      {compromised && (
        <>
          <Notice tone="warn" title="“Compromised” is for ever.">
            <p>
              This address can never claim the key again, and every other claim on it loses its
              green check, yours included. If it is your wallet that was stolen, and not the key,
              choose another reason. The next screen helps you revoke the PGP key itself.
            </p>
          </Notice>
          <TextField label="Type “compromised” to confirm" value={typed} onChange={setTyped} />
        </>
      )}
      <SendWrite
        request={{
          write: { kind: 'revoke', owner: account.address, index: claim.index, reason },
          payer: account,
        }}
        label={active ? 'Revoke the claim' : 'Mark as compromised'}
        danger
        confirmed={!compromised || typed.trim().toLowerCase() === 'compromised'}
        beside={<BackToClaims />}
      />
    </>
  );
}
