import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Manage } from '@/components/manage/Manage';
import { EarlyConnect } from '../EarlyConnect';
import { FetchAhead } from '../FetchAhead';

export const metadata: Metadata = { title: 'Manage your claims' };

export default function Page(): ReactNode {
  return (
    <>
      <EarlyConnect />
      <FetchAhead route="/manage" />
      <Manage />
    </>
  );
}
