import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { FetchAhead } from '@/app/FetchAhead';
import { metadataOf, ScryRoute } from '@/components/scry/ScryRoute';

type Props = { params: Promise<{ key: string }> };

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return metadataOf(`/pgp/${(await params).key}`);
}

export default async function Page({ params }: Props): Promise<ReactNode> {
  return (
    <>
      <FetchAhead route="/pgp/[key]" />
      <ScryRoute path={`/pgp/${(await params).key}`} />
    </>
  );
}
