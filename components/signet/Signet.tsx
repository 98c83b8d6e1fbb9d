'use client';

import { lazy, useEffect, type ReactNode } from 'react';
import { ConnectButton } from '@/components/wallet/ConnectButton';
import { fetchWalletCode } from '@/components/wallet/loadWallet';
import { WalletGate } from '@/components/wallet/WalletGate';
import { Welcome } from './Welcome';

const fetchWizard = (): Promise<typeof import('./Wizard')> => import('./Wizard');
const Wizard = lazy(async () => ({ default: (await fetchWizard()).Wizard }));

export function Signet(): ReactNode {
  // One after the other: the wallet code is needed first, and gets the whole line.
  useEffect(
    () =>
      void fetchWalletCode()
        .then(fetchWizard)
        .catch(() => undefined),
    [],
  );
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
