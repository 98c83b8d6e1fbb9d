import { useCallback, useState, type ReactNode } from 'react';
import { CardPart } from '@/components/ui/VerdictCard';
import type { CheckedClaim } from '@/lib/identity/identity';
import { type KeyProof, keyProofsOf } from '@/lib/identity/keyProofs';
import type { Proof, ProofStatus } from '@/lib/proofs/describeProof';
import { MAX_PROOFS_PER_KEY } from '@/lib/proofs/provider';
import { ProofRow } from './ProofRow';
import styles from './Rows.module.css';
import { isCheckedAtOnce } from './useProofCheck';

export function ProofList({ claim }: { claim: CheckedClaim }): ReactNode {
  const { fingerprint, details } = claim;
  const verified = claim.status === 'good';
  if (!details?.proofs.length) {
    return (
      verified && <CardPart title="Proofs" about="This key names no website or online account." />
    );
  }
  if (!verified)
    return <CardPart title="Proofs" about="Proofs are checked only for a verified claim." />;
  // Where the keyserver gave no key at all, the card says so once.
  const proofs = keyProofsOf(claim).map((proof) => ({
    ...proof,
    storedOnly: proof.storedOnly && details.keyserver === 'found',
  }));
  return <Checked fingerprint={fingerprint} proofs={proofs} />;
}

/** Those that are checked at once, then those that wait for a click, then the rest. */
function rankOf(proof: Proof): number {
  if (isCheckedAtOnce(proof)) return 0;
  return proof.checkable && proof.keyNamedHost ? 1 : 2;
}

function Checked({ fingerprint, proofs }: { fingerprint: string; proofs: KeyProof[] }): ReactNode {
  const [answers, setAnswers] = useState(new Map<string, ProofStatus>());
  const note = useCallback(
    ({ uri, status }: Proof) => setAnswers((before) => new Map(before).set(uri, status)),
    [],
  );
  const shown = proofs.slice(0, MAX_PROOFS_PER_KEY).sort((a, b) => rankOf(a) - rankOf(b));
  const over = proofs.length - shown.length;
  const allAnswered = shown.filter(isCheckedAtOnce).every(({ uri }) => answers.has(uri));
  const good = shown.filter(({ uri }) => answers.get(uri) === 'verified').length;
  // Screen readers hear this one tally, and not each row as it comes in.
  const tally = (
    <span className="muted" aria-live="polite" aria-atomic="true">
      {allAnswered &&
        `${good} of ${proofs.length} ${proofs.length > 1 ? 'proofs' : 'proof'} verified`}
    </span>
  );
  return (
    <CardPart
      title="Proofs"
      aside={tally}
      about="The key names these accounts. Each must name the key in return."
    >
      <ul className={`plain-list ${styles.rows}`}>
        {shown.map((proof) => (
          <ProofRow key={proof.uri} listed={proof} fingerprint={fingerprint} onAnswer={note} />
        ))}
      </ul>
      {over > 0 && (
        <p className="muted small">
          Only a key’s first {MAX_PROOFS_PER_KEY} proofs are checked. This one has {over} more.
        </p>
      )}
    </CardPart>
  );
}
