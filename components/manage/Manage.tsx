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
        See how your claims stand. Update a stored key, set records, move to a new key, or revoke a
        claim.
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
