'use client';

import { useEffect, type ReactNode } from 'react';
import { loadedLater } from '@/components/ui/loadedLater';
import { Notice } from '@/components/ui/Notice';
import { ConnectButton } from '@/components/wallet/ConnectButton';
import { WalletGate } from '@/components/wallet/WalletGate';
import { Welcome } from './Welcome';

const Wizard = loadedLater(
  async () => (await import('./Wizard')).Wizard,
  <Notice tone="busy" title="Loading…" />,
);

export function Signet(): ReactNode {
  useEffect(() => Wizard.preload(), []);
  return (
    <WalletGate
      welcome={
        <Welcome>
          <ConnectButton />
        </Welcome>
      }
    >
      <Wizard />
    </WalletGate>
  );
}
