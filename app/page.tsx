import type { ReactNode } from 'react';
import { HashRedirect } from '@/components/scry/HashRedirect';
import { Signet } from '@/components/signet/Signet';
import { EarlyConnect } from './EarlyConnect';
import { FetchAhead } from './FetchAhead';

export default function Page(): ReactNode {
  return (
    <>
      <EarlyConnect />
      <FetchAhead route="/" />
      <HashRedirect />
      <Signet />
    </>
  );
}
