import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Manage } from '@/components/manage/Manage';

export const metadata: Metadata = { title: 'Manage your claims' };

export default function Page(): ReactNode {
  return <Manage />;
}
