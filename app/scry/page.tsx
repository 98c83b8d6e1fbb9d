import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { ScryHome } from '@/components/scry/ScryHome';
import { ScryResult } from '@/components/scry/ScryRoute';
import {
  MAY_BE_WALLET_KEY,
  pathOf,
  QueryError,
  secrecyOf,
  tryParseSearch,
} from '@/lib/identity/parseQuery';

export const metadata: Metadata = {
  title: 'Scry: look anyone up',
  description: 'Check, in your own browser, which PGP key belongs to which Ethereum address.',
};

type Props = { searchParams: Promise<{ q?: string | string[] }> };

export default async function Page({ searchParams }: Props): Promise<ReactNode> {
  const { q } = await searchParams;
  if (typeof q !== 'string') return <ScryHome />;
  const query = tryParseSearch(q);
  if (query instanceof QueryError) return <ScryHome refused={{ text: q, advice: query.advice }} />;
  if (secrecyOf(q) === 'likely')
    return <ScryHome refused={{ text: '', advice: MAY_BE_WALLET_KEY }} />;
  if (query.kind === 'email') return <ScryResult query={query} />;
  redirect(pathOf(query));
}
