'use client';

import {
  useEffectEvent,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { useSettings } from '@/components/settings/SettingsProvider';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { ExternalLink } from '@/components/ui/ExternalLink';
import { Live } from '@/components/ui/Live';
import { Notice } from '@/components/ui/Notice';
import styles from './ConnectButton.module.css';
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

const neverChanges = () => (): void => undefined;

/**
 * Keeps a click that comes early. Before the wallet code has arrived it shows itself busy. Before any
 * script has, the browser opens a popover for it, which then tells this component of the click.
 */
export function ConnectButton(): ReactNode {
  const settings = useSettings();
  const state = useWalletState();
  const [noWallet, setNoWallet] = useState(false);
  const early = useRef<HTMLSpanElement>(null);
  const earlyId = useId();
  const hydrated = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );

  function connect(): void {
    setNoWallet(!walletIsInstalled());
    void connectWallet(settings);
  }

  const takeOver = useEffectEvent(async () => {
    const clicked = 'popover' in document.body && early.current?.matches(':popover-open');
    // A failure here shows when the person clicks.
    fetchWalletCode().catch(() => undefined);
    await resumeWallet(settings);
    if (clicked) connect();
  });
  // Before the render that removes the popover.
  useLayoutEffect(() => void takeOver(), []);

  return (
    <div className="stack">
      <div className="row">
        <Button
          variant="primary"
          busy={state.status === 'connecting'}
          onClick={connect}
          popoverTarget={earlyId}
          popoverTargetAction="show"
        >
          Connect Wallet
        </Button>
        {settings.network.name === 'sandbox' && (
          <Button onClick={() => void connectTestWallet(settings)}>Use the test wallet</Button>
        )}
        {!hydrated && (
          <span ref={early} id={earlyId} popover="manual" className={styles.early}>
            One moment…
          </span>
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
