import type { ReactNode } from 'react';
import { HashRedirect } from '@/components/scry/HashRedirect';
import { Signet } from '@/components/signet/Signet';
import { EarlyConnect } from './EarlyConnect';

export default function Page(): ReactNode {
  return (
    <>
      <EarlyConnect />
      <HashRedirect />
      <Signet />
    </>
  );
}
