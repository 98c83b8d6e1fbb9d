'use client';

import { lazy, type ReactNode } from 'react';
import { PageHeading } from '@/components/ui/PageHeading';
import { ConnectButton } from '@/components/wallet/ConnectButton';
import { WalletGate } from '@/components/wallet/WalletGate';

const Upkeep = lazy(async () => ({ default: (await import('./Upkeep')).Upkeep }));

export function Manage(): ReactNode {
  const welcome = (
    <div className="stack loose">
      <PageHeading title="Manage your claims">
        Connect the wallet that made your claims. You can then check them, keep them up to date,
        move to a new key, or end one.
      </PageHeading>
      <ConnectButton />
    </div>
  );
  return (
    <WalletGate welcome={welcome}>
      <Upkeep />
    </WalletGate>
  );
}
