import type { ReactNode } from 'react';
import { ClaimLine } from '@/components/claim/ClaimLine';
import { RecordList } from '@/components/claim/RecordList';
import { useOwnClaims } from '@/components/claim/useOwnClaims';
import { CodeBlock } from '@/components/ui/CodeBlock';
import { Fact, Facts } from '@/components/ui/Facts';
import { AddressText } from '@/components/ui/Fingerprint';
import { Status } from '@/components/ui/Notice';
import { ChainFailed } from '@/components/ui/RetryNotice';
import type { CheckedClaim } from '@/lib/identity/identity';
import type { Part } from '@/lib/pgp/trimmedKey';
import { readRecord } from '@/lib/records/readRecord';
import type { ClaimRecord } from '@/lib/registry/views';
import { describeDeadline } from '@/lib/sponsor/advice';
import type { Handoff } from '@/lib/sponsor/handoff';
import { visibleText } from '@/lib/text/visibleText';
import { REASON_WORDS } from '@/lib/write/advice/describeWrite';
import { effectOf, type OwnWrite, type Write } from '@/lib/write/write';
import { KeyContents } from './KeyContents';

/** A write whose every part is on screen. `parts` are those of its key and signature. */
export type Reviewed = { write: Write; parts: Part[] };

type Props = { handoff: Handoff; write: Write; children: (reviewed: Reviewed) => ReactNode };

/** All that a hand-off changes and makes public. `children` wait until that is shown. */
export function Review({ handoff, write, children }: Props): ReactNode {
  const change = effectOf(write);
  const index = 'index' in change ? change.index : undefined;
  const find = (claims?: CheckedClaim[]): CheckedClaim | undefined =>
    claims?.find((each) => each.index === index);
  const claims = useOwnClaims(handoff.owner, (found) => index !== undefined && !find(found));
  const claim = find(claims.data);
  if (index !== undefined && !claim) {
    if (claims.isError) return <ChainFailed onRetry={claims.refetch} />;
    return <Status tone="busy">Reading the claim…</Status>;
  }

  const rest = (parts: Part[]): ReactNode => (
    <>
      {handoff.authorization && (
        <p className="muted small">
          Anyone can put any name in a key, so check this address with the person who asked you. The
          link works until {describeDeadline(handoff.authorization)}.
        </p>
      )}
      {children({ write, parts })}
    </>
  );
  return (
    <>
      {claim && <ChangedClaim claim={claim} change={change} />}
      {'key' in change ? (
        <KeyContents write={change} claim={claim}>
          {rest}
        </KeyContents>
      ) : (
        rest([])
      )}
    </>
  );
}

function ChangedClaim({ claim, change }: { claim: CheckedClaim; change: OwnWrite }): ReactNode {
  const record = change.kind === 'setRecords' ? change.records[0] : undefined;
  const ends = change.kind === 'reattest' || (change.kind === 'revoke' && claim.state === 'active');
  return (
    <>
      <section className="card stack">
        <h2>{ends ? 'The claim that ends' : 'The claim'}</h2>
        <ClaimLine claim={claim} />
        <Facts>
          <Fact label="Address">
            <AddressText address={claim.owner} />
          </Fact>
          {change.kind === 'revoke' && <Fact label="Reason">{REASON_WORDS[change.reason]}</Fact>}
          {change.kind === 'reattest' && (
            <Fact label="Its records">
              {change.keepRecords === false
                ? 'Stay behind, and end with it'
                : 'Move to the new claim'}
            </Fact>
          )}
        </Facts>
      </section>
      {record && <NewRecord record={record} claim={claim} />}
    </>
  );
}

function NewRecord({ record, claim }: { record: ClaimRecord; claim: CheckedClaim }): ReactNode {
  const before = claim.details?.records?.find(({ name }) => name === record.name);
  // A known kind is shown by its meaning, which may leave some of its text out.
  const isShownWhole = !record.value || ['text', 'security'].includes(readRecord(record).is);
  return (
    <section className="card stack">
      <h2>Public for ever</h2>
      <RecordList records={[record]} claim={claim} />
      {!isShownWhole && (
        <CodeBlock
          label="Exact text"
          text={record.value.split(/\r?\n/).map(visibleText).join('\n')}
        />
      )}
      {before && (
        <>
          <h3>It takes the place of</h3>
          <RecordList records={[before]} claim={claim} />
        </>
      )}
    </section>
  );
}
