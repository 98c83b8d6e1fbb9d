import type { ReactNode } from 'react';
import type { CheckedClaim, KeyProof } from '@/lib/identity/identity';
import { MAX_PROOFS_PER_KEY } from '@/lib/proofs/limits';
import { ProofRow } from './ProofRow';
import styles from './Rows.module.css';

type Props = { claim: CheckedClaim; proofs: KeyProof[] };

export function ProofList({ claim: { verified, fingerprint }, proofs }: Props): ReactNode {
  if (!verified && proofs.length === 0) return null;
  const over = proofs.length - MAX_PROOFS_PER_KEY;
  return (
    <section className="stack tight">
      <h3>Proofs</h3>
      {proofs.length === 0 && <p className="muted">This key names no online accounts.</p>}
      {!verified && <p className="muted">Proofs are checked only for a verified claim.</p>}
      {verified && proofs.length > 0 && (
        <ul className={`plain-list ${styles.rows}`}>
          {proofs.slice(0, MAX_PROOFS_PER_KEY).map((proof) => (
            <ProofRow key={proof.uri} listed={proof} fingerprint={fingerprint} />
          ))}
        </ul>
      )}
      {verified && over > 0 && (
        <p className="muted small">
          Only a key’s first {MAX_PROOFS_PER_KEY} proofs are checked. This one has {over} more.
        </p>
      )}
    </section>
  );
}
