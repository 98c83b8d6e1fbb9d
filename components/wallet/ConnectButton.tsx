'use client';

import { useEffect, useState, type ReactNode } from 'react';
import { useSettings } from '@/components/settings/SettingsProvider';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { ExternalLink } from '@/components/ui/ExternalLink';
import { Live } from '@/components/ui/Live';
import { Notice } from '@/components/ui/Notice';
import { connectTestWallet, connectWallet, fetchWalletCode, resumeWallet } from './loadWallet';
import { useWalletState } from './walletState';

/** EIP-6963: every installed wallet answers the request at once. */
function walletIsInstalled(): boolean {
  let announced = false;
  const listener = (): boolean => (announced = true);
  addEventListener('eip6963:announceProvider', listener);
  dispatchEvent(new Event('eip6963:requestProvider'));
  removeEventListener('eip6963:announceProvider', listener);
  return announced || 'ethereum' in window;
}

/** Answers a click before the wallet code has arrived, and acts on it once it has. */
export function ConnectButton(): ReactNode {
  const settings = useSettings();
  const state = useWalletState();
  const [noWallet, setNoWallet] = useState(false);

  useEffect(() => {
    void resumeWallet(settings);
    // A failure here shows when the person clicks.
    fetchWalletCode().catch(() => undefined);
  }, [settings]);

  function connect(): void {
    setNoWallet(!walletIsInstalled());
    void connectWallet(settings);
  }

  return (
    <div className="stack">
      <div className="row">
        <Button variant="primary" busy={state.status === 'connecting'} onClick={connect}>
          Connect Wallet
        </Button>
        {settings.network.name === 'sandbox' && (
          <Button onClick={() => void connectTestWallet(settings)}>Use the test wallet</Button>
        )}
      </div>
      <Live>
        {state.status === 'disconnected' && state.advice && <AdviceNotice advice={state.advice} />}
        {noWallet && (
          <Notice tone="info" title="No wallet is installed in this browser.">
            <p>
              A wallet is an app that holds your Ethereum address and signs for it. Install one,
              such as <ExternalLink href="https://metamask.io/download">MetaMask</ExternalLink>, and
              reload this page. On a phone, open this page in your wallet’s own browser.
            </p>
          </Notice>
        )}
      </Live>
    </div>
  );
}
