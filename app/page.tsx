import type { ReactNode } from 'react';
import { Signet } from '@/components/signet/Signet';

export default function Page(): ReactNode {
  return <Signet />;
}
