import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { Licence } from '@/components/licence/Licence';
import { EarlyConnect } from '../EarlyConnect';
import { serverSettings } from '../serverSettings';

export async function generateMetadata(): Promise<Metadata> {
  await connection();
  return serverSettings().licenceContract ? { title: 'Add a licence token' } : {};
}

export default async function Page(): Promise<ReactNode> {
  await connection();
  const { licenceContract } = serverSettings();
  if (!licenceContract) notFound();
  return (
    <>
      <EarlyConnect />
      <Licence contract={licenceContract} />
    </>
  );
}
