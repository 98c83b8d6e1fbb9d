import Link from 'next/link';
import type { ReactNode } from 'react';
import { ExternalLink } from '@/components/ui/ExternalLink';
import { Fact, Facts } from '@/components/ui/Facts';
import { Untrusted, UntrustedLines } from '@/components/ui/Untrusted';
import type { CheckedClaim } from '@/lib/identity/identity';
import { pathOf, tryParseSearch } from '@/lib/identity/parseQuery';
import { describeMisfit, ENCRYPTED, labelOfRecord, ONE_SIDED } from '@/lib/records/advice';
import { linkIn, readRecord, type Release } from '@/lib/records/readRecord';
import type { ClaimRecord } from '@/lib/registry/views';
import { groupFingerprint } from '@/lib/text/format';
import { visibleText } from '@/lib/text/visibleText';
import { Canary } from './Canary';

/** Each record as what it is. A signed canary is checked against `claim`'s key. An empty one is being cleared. */
export function RecordList({
  records,
  claim,
}: {
  records: readonly ClaimRecord[];
  claim: CheckedClaim;
}): ReactNode {
  return (
    <Facts>
      {records.map((record) => (
        <Fact key={record.name} label={visibleText(labelOfRecord(record.name))}>
          {record.value ? (
            <Value record={record} claim={claim} />
          ) : (
            <em className="muted">cleared</em>
          )}
        </Fact>
      ))}
    </Facts>
  );
}

function Value({ record, claim }: { record: ClaimRecord; claim: CheckedClaim }): ReactNode {
  const meaning = readRecord(record);
  const text = record.value.trim();
  switch (meaning.is) {
    case 'text':
      return (
        <>
          <MaybeLink text={text} />
          {meaning.misfit && <Aside>Shown as plain text. {describeMisfit(meaning.misfit)}</Aside>}
        </>
      );
    case 'security':
      return <MaybeLink text={text} />;
    case 'railgun':
      return <code>{text}</code>;
    case 'encrypted':
      return <span className="muted">{ENCRYPTED}</span>;
    case 'canary':
      return (
        <Canary text={record.value} date={meaning.date} isSigned={meaning.isSigned} claim={claim} />
      );
    case 'successor':
      return (
        <Link href={`/pgp/${meaning.fingerprint}`} prefetch={false}>
          <code>{groupFingerprint(meaning.fingerprint)}</code>
        </Link>
      );
    case 'affiliation':
      return (
        <>
          <Party name={meaning.with} />
          {meaning.role && (
            <>
              , as <Untrusted text={meaning.role} />
            </>
          )}
          <Aside>{ONE_SIDED}</Aside>
        </>
      );
    case 'releases':
      return (
        <ul className="stack tight plain-list">
          {meaning.releases.map((release, at) => (
            <li key={at}>
              <ReleaseLine release={release} />
            </li>
          ))}
        </ul>
      );
  }
}

export function ReleaseLine({
  release: { name, date, sha256, url },
}: {
  release: Release;
}): ReactNode {
  return (
    <div>
      <strong>
        <Untrusted text={name} />
      </strong>
      , <Untrusted text={date} />
      {url && (
        <p className="small">
          <MaybeLink text={url} />
        </p>
      )}
      <Aside>
        SHA-256 of its checksum list: <code>{sha256}</code>
      </Aside>
    </div>
  );
}

function Party({ name }: { name: string }): ReactNode {
  const query = tryParseSearch(name);
  // The link's words must be where it leads.
  const leadsThere =
    'kind' in query && query.kind !== 'email' && query.value === name.toLowerCase();
  const shown = <Untrusted text={name} />;
  return leadsThere ? (
    <Link href={pathOf(query)} prefetch={false}>
      {shown}
    </Link>
  ) : (
    shown
  );
}

function MaybeLink({ text }: { text: string }): ReactNode {
  const href = linkIn(text);
  return href ? <ExternalLink href={href}>{href}</ExternalLink> : <UntrustedLines text={text} />;
}

const Aside = ({ children }: { children: ReactNode }): ReactNode => (
  <p className="muted small">{children}</p>
);
