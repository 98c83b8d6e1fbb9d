import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Verify } from '@/components/verify/Verify';

export const metadata: Metadata = {
  title: 'Who signed this?',
  description:
    'Check the PGP signature on a message, a file or a git commit, and see whose key made it.',
};

export default function Page(): ReactNode {
  return <Verify />;
}
