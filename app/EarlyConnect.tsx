import type { ReactNode } from 'react';
import { runWalletList } from '@/components/wallet/runWalletList';
import { InlineScript } from './InlineScript';

/** Goes first on a page whose HTML holds a `ConnectButton`, so that it works once it is seen. */
export function EarlyConnect(): ReactNode {
  return <InlineScript run={runWalletList} />;
}
