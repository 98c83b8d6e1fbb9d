import { useRef, useState, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { PgpFailed } from '@/components/ui/RetryNotice';
import { useOwnNode } from '@/components/ui/useOwnNode';
import { VerdictNotice } from '@/components/ui/VerdictCard';
import { withLicences } from '@/components/ui/withLicences';
import { describeEmailSearch } from '@/lib/identity/advice';
import { LookupError } from '@/lib/identity/LookupError';
import { pathOf, QueryError, type EmailQuery, type Query } from '@/lib/identity/parseQuery';
import { idOf } from '@/lib/registry/claim';
import { visibleText } from '@/lib/text/visibleText';
import { ClaimCard } from './ClaimCard';
import { History } from './History';
import { LookupSummary } from './LookupSummary';
import { Unverifiable } from './Unverifiable';
import { useIdentity } from './useIdentity';

const Tokens = withLicences(async () => (await import('./Tokens')).Tokens);

export function Lookup({ query }: { query: Query | EmailQuery }): ReactNode {
  const [node] = useOwnNode();
  const [attempt, setAttempt] = useState(0);
  const [domainAllowed, allowDomain] = useState(false);
  const key = `${pathOf(query)} ${node} ${attempt}`;
  const box = useRef<HTMLDivElement>(null);

  function retry(): void {
    // The button that was pressed goes with the old attempt.
    box.current?.focus({ preventScroll: true });
    setAttempt(attempt + 1);
  }

  function askDomain(): void {
    allowDomain(true);
    retry();
  }

  return (
    <div ref={box} tabIndex={-1}>
      <Attempt key={key} {...{ query, node, retry, domainAllowed, askDomain }} />
    </div>
  );
}

type Props = {
  query: Query | EmailQuery;
  node: string | null;
  retry: () => void;
  domainAllowed: boolean;
  askDomain: () => void;
};

function Attempt({ query, node, retry, domainAllowed, askDomain }: Props): ReactNode {
  const { identity, finished = false, failure } = useIdentity(query, node, domainAllowed);
  const offer = <DomainOffer email={query.value} onAsk={askDomain} />;
  if (failure) {
    const { error } = failure;
    return (
      <div className="stack loose">
        <Failure error={error} retry={retry} />
        {error instanceof LookupError && error.source === 'email' && !domainAllowed && offer}
      </div>
    );
  }
  const search = identity && describeEmailSearch(identity);
  const { claims = [], settled = false } = identity ?? {};
  const onceGood = claims.filter(({ details }) => details);
  const active = onceGood
    .filter(({ state }) => state === 'active')
    .sort((one, other) => Number(other.status === 'good') - Number(one.status === 'good'));
  return (
    <div className="stack loose">
      {search && <VerdictNotice {...search} />}
      <LookupSummary identity={identity} />
      {identity?.email?.domainWaits && offer}
      {identity &&
        active.map((claim) => (
          <ClaimCard key={idOf(claim)} {...{ identity, claim, settled, finished, retry }} />
        ))}
      <Tokens tokens={identity?.licences} />
      {settled && <History claims={onceGood.filter(({ state }) => state !== 'active')} />}
      {settled && <Unverifiable claims={claims.filter(({ details }) => !details)} />}
    </div>
  );
}

function DomainOffer({ email, onAsk }: { email: string; onAsk: () => void }): ReactNode {
  const domain = visibleText(email.split('@')[1] ?? '');
  const text = `It is not asked until you say so, since ${domain} will see your IP address and whom you looked up.`;
  return (
    <VerdictNotice tone="info" title="The address’s own domain may publish a key" text={text}>
      <Button variant="small" onClick={onAsk}>
        Ask {domain}
      </Button>
    </VerdictNotice>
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
