import type { ReactNode } from 'react';
import { HashRedirect } from '@/components/scry/HashRedirect';
import { Signet } from '@/components/signet/Signet';

export default function Page(): ReactNode {
  return (
    <>
      <HashRedirect />
      <Signet />
    </>
  );
}
