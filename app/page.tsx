import type { ReactNode } from 'react';
import { Welcome } from '@/components/signet/Welcome';

export default function Page(): ReactNode {
  return <Welcome />;
}
