import { useState, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { Disclosure } from '@/components/ui/Disclosure';
import { TextField } from '@/components/ui/TextField';
import { TiedKey } from '@/components/ui/TiedKey';
import { addNameOnlyUserId, exportKey, signWithoutEmail } from '@/lib/commands/gpgCommands';
import type { Plan } from '@/lib/wizard/planClaim';
import type { StepProps } from './useDraft';
import { UserIdPicker } from './UserIdPicker';

/** Who and what the claim makes public: everything in its bytes that a person can read. */
export function PublicParts({ draft, dispatch, plan }: StepProps & { plan: Plan }): ReactNode {
  const { address, fingerprint = '' } = draft;
  const prepared = plan.ok ? plan.prepared : undefined;
  return (
    <section className="card stack">
      <h2>Public for ever</h2>
      <TiedKey fingerprint={fingerprint} address={address} />
      <p className="muted small">
        Anyone can then connect the names below with this address, its balance and all its past and
        future transactions.
      </p>
      <UserIdPicker
        userIds={plan.userIds}
        picked={draft.userIds}
        proofsLeftOut={prepared?.proofsLeftOut}
        disclosures={prepared?.disclosures}
        onChange={(userIds) => dispatch({ type: 'userIdsChosen', userIds })}
      />
      {prepared?.emailInSignature && (
        <AdviceNotice
          tone="warn"
          advice={{
            cause: `Your signed message has ${prepared.emailInSignature} inside its signature, and that becomes public too.`,
            cure: 'To leave it out, go back and paste what this command prints instead.',
            commands: [signWithoutEmail(address, fingerprint)],
          }}
        />
      )}
      {plan.userIds.every(({ email }) => email) && (
        <NoEmailHelp
          fingerprint={fingerprint}
          onReady={() => dispatch({ type: 'moved', step: 'signature' })}
        />
      )}
    </section>
  );
}

function NoEmailHelp({
  fingerprint,
  onReady,
}: {
  fingerprint: string;
  onReady: () => void;
}): ReactNode {
  const [name, setName] = useState('');
  return (
    <Disclosure summary="I want no email on chain">
      <p>Give your key a second user ID that is only a name, and publish that one.</p>
      <TextField label="Name to publish" value={name} placeholder="Your Name" onChange={setName} />
      <CommandBlock command={addNameOnlyUserId(fingerprint, name.trim() || 'Your Name')} />
      <p>The keyserver drops user IDs that have no email, so export the key from your own gpg:</p>
      <CommandBlock command={exportKey(fingerprint)} />
      <p>
        Then{' '}
        <Button variant="link" onClick={onReady}>
          go back one step
        </Button>{' '}
        and give it as your public key, under “Paste the public key yourself”. Your signatures stay
        good.
      </p>
    </Disclosure>
  );
}
