import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Proofs } from '@/components/proofs/Proofs';
import { EarlyConnect } from '../EarlyConnect';
import { FetchAhead } from '../FetchAhead';

export const metadata: Metadata = { title: 'Link your accounts to your key' };

export default function Page(): ReactNode {
  return (
    <>
      <EarlyConnect />
      <FetchAhead route="/proofs" />
      <Proofs />
    </>
  );
}
