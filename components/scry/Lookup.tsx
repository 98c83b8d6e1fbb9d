import { useRef, useState, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { PgpFailed } from '@/components/ui/RetryNotice';
import { useOwnNode } from '@/components/ui/useOwnNode';
import { LookupError } from '@/lib/identity/LookupError';
import { pathOf, QueryError, type Query } from '@/lib/identity/parseQuery';
import { idOf } from '@/lib/registry/claim';
import { ClaimCard } from './ClaimCard';
import { History } from './History';
import { LookupSummary } from './LookupSummary';
import { Unverifiable } from './Unverifiable';
import { useIdentity } from './useIdentity';

export function Lookup({ query }: { query: Query }): ReactNode {
  const [node] = useOwnNode();
  const [attempt, setAttempt] = useState(0);
  const key = `${pathOf(query)} ${node} ${attempt}`;
  const box = useRef<HTMLDivElement>(null);

  function retry(): void {
    // The button that was pressed goes with the old attempt.
    box.current?.focus({ preventScroll: true });
    setAttempt(attempt + 1);
  }

  return (
    <div ref={box} tabIndex={-1}>
      <Attempt key={key} query={query} node={node} retry={retry} />
    </div>
  );
}

type Props = { query: Query; node: string | null; retry: () => void };

function Attempt({ query, node, retry }: Props): ReactNode {
  const { identity, finished = false, failure } = useIdentity(query, node);
  if (failure) return <Failure error={failure.error} retry={retry} />;
  const { claims = [], settled = false } = identity ?? {};
  const onceGood = claims.filter(({ details }) => details);
  const active = onceGood
    .filter(({ state }) => state === 'active')
    .sort((one, other) => Number(other.status === 'good') - Number(one.status === 'good'));
  return (
    <div className="stack loose">
      <LookupSummary identity={identity} />
      {active.map((claim) => (
        <ClaimCard key={idOf(claim)} {...{ claim, settled, finished, retry }} />
      ))}
      {settled && <History claims={onceGood.filter(({ state }) => state !== 'active')} />}
      {settled && <Unverifiable claims={claims.filter(({ details }) => !details)} />}
    </div>
  );
}

function Failure({ error, retry }: { error: unknown; retry: () => void }): ReactNode {
  if (error instanceof QueryError) return <AdviceNotice advice={error.advice} />;
  if (!(error instanceof LookupError)) return <PgpFailed onRetry={retry} />;
  const { cause, cure } = error.advice;
  return (
    <div role="alert">
      <AdviceNotice tone="unknown" advice={{ cause: 'Could not check', cure: `${cause} ${cure}` }}>
        <Button variant="small" onClick={retry}>
          Try again
        </Button>
      </AdviceNotice>
    </div>
  );
}
