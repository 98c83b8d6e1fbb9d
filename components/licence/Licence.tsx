'use client';

import { lazy, type ReactNode } from 'react';
import type { Address } from 'viem';
import { PageHeading } from '@/components/ui/PageHeading';
import { ConnectButton } from '@/components/wallet/ConnectButton';
import { WalletGate } from '@/components/wallet/WalletGate';
import { PURPOSE, Terms, TITLE } from './Terms';

const Steps = lazy(async () => ({ default: (await import('./Steps')).Steps }));

export function Licence({ contract }: { contract: Address }): ReactNode {
  const welcome = (
    <div className="stack loose">
      <PageHeading title={TITLE}>{PURPOSE}</PageHeading>
      <Terms />
      <ConnectButton />
    </div>
  );
  return (
    <WalletGate welcome={welcome}>
      <Steps contract={contract} />
    </WalletGate>
  );
}
