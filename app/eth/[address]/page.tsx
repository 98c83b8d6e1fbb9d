import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { FetchAhead } from '@/app/FetchAhead';
import { metadataOf, ScryRoute } from '@/components/scry/ScryRoute';

type Props = { params: Promise<{ address: string }> };

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return metadataOf(`/eth/${(await params).address}`);
}

export default async function Page({ params }: Props): Promise<ReactNode> {
  return (
    <>
      <FetchAhead route="/eth/[address]" />
      <ScryRoute path={`/eth/${(await params).address}`} />
    </>
  );
}
