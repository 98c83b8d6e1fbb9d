import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { NumberedStep, NumberedSteps } from '@/components/ui/NumberedSteps';
import { Untrusted } from '@/components/ui/Untrusted';
import { removeProof } from '@/lib/commands/proofCommands';
import { holdsProof, placedProofs, type PlacedProof } from '@/lib/manage/proofPlaces';
import { matchProof } from '@/lib/proofs/providers';
import { SpreadChange, type Copies } from './SpreadChange';

export function CurrentProofs(copies: Copies): ReactNode {
  // Held while its steps are open, since the proof leaves the list as they are done.
  const [removing, setRemoving] = useState<PlacedProof>();
  const listed = placedProofs(copies.stored, copies.served);
  const proofs =
    removing && !listed.some(({ uri }) => uri === removing.uri) ? [...listed, removing] : listed;
  if (proofs.length === 0) return null;
  return (
    <section className="stack">
      <h2>Proofs in this key</h2>
      {proofs.map((proof) => {
        const open = removing?.uri === proof.uri;
        return (
          <div key={proof.uri} role="group" aria-label={proof.uri} className="card stack">
            <div className="row spread">
              <span>
                <strong>{matchProof(proof.uri)?.provider.name ?? 'Other'}</strong>
                <br />
                <code>
                  <Untrusted text={proof.uri} />
                </code>
                {copies.stored && !copies.outage && proof.served !== proof.stored && (
                  <span className="muted small">
                    <br />
                    {proof.stored
                      ? 'In the stored copy alone.'
                      : 'On the keyserver, but not in the stored copy.'}
                  </span>
                )}
              </span>
              <Button
                variant="small"
                aria-expanded={open}
                onClick={() => setRemoving(open ? undefined : proof)}
              >
                How to remove it
              </Button>
            </div>
            {open && <Removal {...copies} proof={removing} />}
          </div>
        );
      })}
    </section>
  );
}

function Removal({ proof, ...copies }: Copies & { proof: PlacedProof }): ReactNode {
  const { uri, notations, served } = proof;
  return (
    <NumberedSteps>
      <NumberedStep title="Take down what you posted">
        <p>{matchProof(uri)?.provider.setup.remove ?? 'Delete it where you posted it.'}</p>
      </NumberedStep>
      <NumberedStep title="Remove the note from your key">
        {notations.map(({ userId, name }) => (
          <CommandBlock
            key={name + userId}
            command={removeProof(copies.fingerprint, userId, uri, name)}
          />
        ))}
        <p className="muted small">gpg asks you to confirm.</p>
      </NumberedStep>
      <SpreadChange
        {...copies}
        viaKeyserver={served || copies.outage}
        until={(key) => !holdsProof(key, uri)}
        done="The keyserver no longer shows the proof."
      />
    </NumberedSteps>
  );
}
