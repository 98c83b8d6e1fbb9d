import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/Notice';
import { Untrusted } from '@/components/ui/Untrusted';
import type { KeyChange } from '@/lib/publish/keyChanges';

const list = (changes: KeyChange[]): ReactNode => (
  <ul>
    {changes.map(({ what, subject }) => (
      <li key={what + subject}>
        {what} <Untrusted text={subject} />
      </li>
    ))}
  </ul>
);

export function ChangeList({
  changes,
  revocation,
}: {
  changes: KeyChange[];
  revocation?: boolean;
}): ReactNode {
  const losses = changes.filter(({ loss }) => loss);
  const others = changes.filter(({ loss }) => !loss);
  return (
    <section className="stack tight">
      <h2>What changes</h2>
      {others.length > 0 && list(others)}
      {changes.length === 0 && (
        <p>
          Only the key’s own signatures are newer. Its names, proofs and expiry stay as they are.
        </p>
      )}
      {losses.length > 0 && (
        <Notice tone="warn" title="This update takes something away. Go on only if you mean it to.">
          {list(losses)}
        </Notice>
      )}
      {revocation && (
        <Notice tone="warn" title="With this revocation stored, the claim verifies for nobody.">
          <p>That is what a revocation is for. Afterwards, replace or revoke the claim.</p>
        </Notice>
      )}
    </section>
  );
}
