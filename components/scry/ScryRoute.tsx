import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import {
  MAY_BE_WALLET_KEY,
  type EmailQuery,
  type Query,
  secrecyOf,
  pathOf,
  QueryError,
  tryParseSearch,
} from '@/lib/identity/parseQuery';
import { visibleText } from '@/lib/text/visibleText';
import { LazyLookup } from './LazyLookup';
import { NodeChoice } from './NodeChoice';
import { QueryHeading } from './QueryHeading';
import { ScryHome } from './ScryHome';
import { Search } from './Search';

function queryAt(path: string): Query | EmailQuery | QueryError {
  const query = tryParseSearch(path);
  const mayBeSecret = 'kind' in query && query.kind === 'fingerprint' && secrecyOf(path) !== 'none';
  return mayBeSecret ? new QueryError(MAY_BE_WALLET_KEY) : query;
}

/** The page at a path such as /eth/0x…: its result, or the search box with what is wrong. */
export function ScryRoute({ path }: { path: string }): ReactNode {
  const query = queryAt(path);
  if (query instanceof QueryError) return <ScryHome refused={{ text: '', advice: query.advice }} />;
  return <ScryResult query={query} />;
}

export function ScryResult({ query }: { query: Query | EmailQuery }): ReactNode {
  return (
    <div key={pathOf(query)} className="stack loose">
      <Search quiet />
      <QueryHeading query={query} />
      <LazyLookup query={query} />
      <NodeChoice />
    </div>
  );
}

export function metadataOf(path: string): Metadata {
  const query = queryAt(path);
  if (query instanceof QueryError) return { title: 'Scry' };
  // A preview is cached by strangers and checks nothing, so it names the query and no result.
  const title = `${visibleText(query.value)} on Scry`;
  const description = 'Check its PGP key, Ethereum address and proofs in your own browser.';
  return { title, description, openGraph: { title, description, siteName: 'Signet' } };
}
