import type { ReactNode } from 'react';
import { answerEarlyClicks } from '@/components/wallet/answerEarlyClicks';
import { EarlyList } from '@/components/wallet/EarlyList';
import { InlineScript } from './InlineScript';
import { serverSettings } from './serverSettings';

/** Goes first on a page whose HTML holds a `ConnectButton`, so that it works once it is seen. */
export function EarlyConnect(): ReactNode {
  return (
    <>
      <EarlyList walletConnect={serverSettings().walletConnectProjectId !== undefined} />
      <InlineScript run={answerEarlyClicks} />
    </>
  );
}
