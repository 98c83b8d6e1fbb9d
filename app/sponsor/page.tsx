import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Sponsor } from '@/components/sponsor/Sponsor';

export const metadata: Metadata = { title: 'Pay for someone’s claim' };

export default function Page(): ReactNode {
  return <Sponsor />;
}
