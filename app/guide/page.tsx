import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Guide } from '@/components/guide/Guide';
import { providerSetups } from '@/lib/guide/providerSetups';

export const metadata: Metadata = {
  title: 'Getting ready',
  description: 'Five steps from having no gpg to a key with a claim and proofs.',
};

export default function Page(): ReactNode {
  return <Guide providers={providerSetups()} />;
}
