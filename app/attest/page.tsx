import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Sponsor } from '@/components/sponsor/Sponsor';

export const metadata: Metadata = { title: 'Open a hand-off link' };

/** The address that Thurin’s format gives a hand-off link. */
export default function Page(): ReactNode {
  return <Sponsor />;
}
