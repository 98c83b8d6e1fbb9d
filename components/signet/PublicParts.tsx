import { useState, type ReactNode } from 'react';
import { UserIdPicker } from '@/components/key/UserIdPicker';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { Disclosure } from '@/components/ui/Disclosure';
import { TextField } from '@/components/ui/TextField';
import { TiedKey } from '@/components/ui/Tie';
import { SubkeyPicker } from '@/components/write/SubkeyPicker';
import { addNameOnlyUserId, exportKey, signWithoutEmail } from '@/lib/commands/gpgCommands';
import type { Plan } from '@/lib/publish/planClaim';
import type { StepProps } from './useDraft';

/** Who and what the claim makes public: everything in its bytes that a person can read. */
export function PublicParts({ draft, dispatch, plan }: StepProps & { plan: Plan }): ReactNode {
  const { address, fingerprint = '' } = draft;
  const prepared = plan.ok ? plan.prepared : undefined;
  return (
    <section className="card stack">
      <h2>Public for ever</h2>
      <TiedKey fingerprint={fingerprint} address={address} />
      <UserIdPicker
        userIds={plan.userIds}
        picked={draft.userIds}
        proofsLeftOut={prepared?.proofsLeftOut}
        disclosures={prepared?.disclosures}
        onChange={(userIds) => dispatch({ type: 'userIdsChosen', userIds })}
      />
      <p className="muted small">
        Anyone will be able to link what you tick to this address, its balance, and all its past and
        future transactions.
      </p>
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
      <SubkeyPicker
        subkeys={plan.subkeys}
        picks={draft.subkeys}
        onChange={(subkeys) => dispatch({ type: 'subkeysChosen', subkeys })}
      />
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
    <Disclosure summary="Publish without an email">
      <p>Add a name with no email to your key, and publish only that.</p>
      <TextField label="Name to publish" value={name} placeholder="Your Name" onChange={setName} />
      <CommandBlock command={addNameOnlyUserId(fingerprint, name.trim() || 'Your Name')} />
      <p>The keyserver does not keep such names, so print your public key yourself:</p>
      <CommandBlock command={exportKey(fingerprint)} />
      <p>
        Then{' '}
        <Button variant="link" onClick={onReady}>
          go back one step
        </Button>{' '}
        and paste it under “Your public key”. You need not sign again.
      </p>
    </Disclosure>
  );
}
