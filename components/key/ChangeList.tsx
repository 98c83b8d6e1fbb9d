import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/Notice';
import { Untrusted } from '@/components/ui/Untrusted';
import { CHANGE_WORDS } from '@/lib/publish/advice';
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
      {changes.length === 0 && <p>{CHANGE_WORDS.none}</p>}
      {losses.length > 0 && (
        <Notice tone="warn" title={CHANGE_WORDS.loss}>
          {list(losses)}
        </Notice>
      )}
      {revocation && (
        <Notice tone="warn" title={CHANGE_WORDS.revocation}>
          <p>That is what a revocation is for. Afterwards, replace or revoke the claim.</p>
        </Notice>
      )}
    </section>
  );
}
