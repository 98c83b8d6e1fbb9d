import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { FetchAhead } from '@/app/FetchAhead';
import { metadataOf, ScryRoute } from '@/components/scry/ScryRoute';

type Props = { params: Promise<{ name: string }> };

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return metadataOf(`/ens/${(await params).name}`);
}

export default async function Page({ params }: Props): Promise<ReactNode> {
  return (
    <>
      <FetchAhead route="/ens/[name]" />
      <ScryRoute path={`/ens/${(await params).name}`} />
    </>
  );
}
