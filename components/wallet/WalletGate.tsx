'use client';

import { Suspense, type ReactNode } from 'react';
import { Notice } from '@/components/ui/Notice';
import { useWalletState } from './walletState';

type Props = {
  /** The first screen, with a `ConnectButton` in it. */
  welcome: ReactNode;
  /** A lazy component, so that its code stays out of the first screen. */
  children: ReactNode;
};

export function WalletGate({ welcome, children }: Props): ReactNode {
  const { status } = useWalletState();
  return status === 'connected' ? (
    <Suspense fallback={<Notice tone="busy" title="Loading…" />}>{children}</Suspense>
  ) : (
    welcome
  );
}
