import type { ReactNode } from 'react';
import { ExternalLink } from '@/components/ui/ExternalLink';
import { Notice } from '@/components/ui/Notice';

export function NoWallet(): ReactNode {
  return (
    <Notice tone="info" title="No wallet is installed in this browser.">
      <p>
        A wallet is an app that holds your Ethereum address and signs for it. Install one, such as{' '}
        <ExternalLink href="https://metamask.io/download">MetaMask</ExternalLink>, and reload this
        page. On a phone, open this page in your wallet’s own browser.
      </p>
    </Notice>
  );
}
