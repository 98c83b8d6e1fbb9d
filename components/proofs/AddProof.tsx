import { useState, type ReactNode } from 'react';
import { Choice } from '@/components/ui/Choice';
import { CodeBlock } from '@/components/ui/CodeBlock';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { Disclosure } from '@/components/ui/Disclosure';
import { NumberedStep, NumberedSteps } from '@/components/ui/NumberedSteps';
import { Untrusted } from '@/components/ui/Untrusted';
import { addProof, listNotations } from '@/lib/commands/proofCommands';
import { holdsProof, userIdForProof } from '@/lib/manage/proofPlaces';
import { OFFERED_PROVIDERS, type OfferedProvider } from '@/lib/proofs/providers';
import { CheckPost } from './CheckPost';
import styles from './Proofs.module.css';
import { SpreadChange, type Copies } from './SpreadChange';

export function AddProof(copies: Copies): ReactNode {
  const [provider, setProvider] = useState<OfferedProvider>();
  return (
    <section className="stack loose">
      <fieldset>
        <legend>
          <h2>Add a proof</h2>
        </legend>
        <p className="muted">Where is the account? For a website of your own, choose DNS.</p>
        <div className={styles.providers}>
          {OFFERED_PROVIDERS.map((option) => (
            <Choice
              key={option.id}
              group="provider"
              checked={option === provider}
              onChange={() => setProvider(option)}
            >
              {option.name}
            </Choice>
          ))}
        </div>
      </fieldset>
      {provider && <Steps key={provider.id} {...copies} provider={provider} />}
    </section>
  );
}

function Steps({ provider, ...copies }: Copies & { provider: OfferedProvider }): ReactNode {
  const { fingerprint, stored, served } = copies;
  const [uri, setUri] = useState<string>();
  const userId = userIdForProof(stored, served);
  return (
    <NumberedSteps>
      <NumberedStep title="Post this text">
        <p>{provider.setup.post}</p>
        <CodeBlock label="Text to post" text={provider.setup.text(fingerprint)} />
      </NumberedStep>
      <NumberedStep title="Check that it can be seen">
        <CheckPost provider={provider} fingerprint={fingerprint} onChecked={setUri} />
      </NumberedStep>
      {uri && (
        <>
          <NumberedStep title="Add a note to your key that points to it">
            <p>
              {userId ? (
                <>
                  Run this in a terminal. It puts the note with your published name,{' '}
                  <Untrusted text={userId.text} />.
                </>
              ) : (
                'Run this in a terminal. It puts the note with each name on your key.'
              )}
            </p>
            <CommandBlock command={addProof(fingerprint, userId?.text, uri)} />
            <Disclosure summary="See the notes that your key holds">
              <CommandBlock command={listNotations(fingerprint)} />
            </Disclosure>
          </NumberedStep>
          <SpreadChange
            {...copies}
            viaKeyserver={!userId || userId.email !== undefined}
            until={(key) => holdsProof(key, uri)}
            done="The keyserver has the proof."
          />
        </>
      )}
    </NumberedSteps>
  );
}
