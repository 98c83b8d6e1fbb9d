import Link from 'next/link';
import { useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { CommandBlock } from '@/components/ui/CommandBlock';
import { NumberedStep, NumberedSteps } from '@/components/ui/NumberedSteps';
import { Untrusted } from '@/components/ui/Untrusted';
import { removeProof } from '@/lib/commands/proofCommands';
import { holdsProof, placedProofs, type PlacedProof } from '@/lib/manage/proofPlaces';
import { matchProof } from '@/lib/proofs/providers';
import { ActionRow } from './ActionRow';
import styles from './Proofs.module.css';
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
      <div className="row spread">
        <h2>Proofs in this key</h2>
        {copies.stored && (
          <Link href={`/pgp/${copies.fingerprint}`} prefetch={false} className="small">
            Check them in Scry
          </Link>
        )}
      </div>
      <div className={`card ${styles.list}`}>
        {proofs.map((proof) => {
          const open = removing?.uri === proof.uri;
          const toggle = (
            <Button
              variant="small"
              aria-expanded={open}
              onClick={() => setRemoving(open ? undefined : proof)}
            >
              {open ? 'Hide the steps' : 'How to remove it'}
            </Button>
          );
          return (
            <div key={proof.uri} role="group" aria-label={proof.uri} className="stack loose">
              <ActionRow action={toggle}>
                <p>
                  <strong>{matchProof(proof.uri)?.provider.name ?? 'Other'}</strong>
                </p>
                <code>
                  <Untrusted text={proof.uri} />
                </code>
                {copies.stored && !copies.outage && proof.served !== proof.stored && (
                  <p className="muted small">
                    {proof.stored
                      ? 'In the copy of your key on chain, but not on the keyserver.'
                      : 'On the keyserver, but not yet in the copy of your key on chain.'}
                  </p>
                )}
              </ActionRow>
              {open && <Removal {...copies} proof={removing} />}
            </div>
          );
        })}
      </div>
    </section>
  );
}

function Removal({ proof, ...copies }: Copies & { proof: PlacedProof }): ReactNode {
  const { uri, notations, served } = proof;
  return (
    <NumberedSteps>
      <NumberedStep title="Take down what you posted">
        <p>{matchProof(uri)?.provider.setup?.remove ?? 'Delete it where you posted it.'}</p>
      </NumberedStep>
      <NumberedStep title="Remove the note from your key">
        <p>Run this in a terminal, and answer “y” when gpg asks.</p>
        {notations.map(({ userId, name }) => (
          <CommandBlock
            key={name + userId}
            command={removeProof(copies.fingerprint, userId, uri, name)}
          />
        ))}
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
