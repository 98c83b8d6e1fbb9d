'use client';

import { useSyncExternalStore, type ReactNode } from 'react';
import styles from '@/components/ui/Button.module.css';
import { ExternalLink } from '@/components/ui/ExternalLink';
import { Notice } from '@/components/ui/Notice';

type Browser = 'phone' | 'firefox' | 'other';

function browserKind(): Browser {
  const { userAgent, maxTouchPoints } = navigator;
  // An iPad calls itself a Mac.
  const isTablet = userAgent.includes('Macintosh') && maxTouchPoints > 1;
  if (isTablet || /Android|iPhone|iPad|iPod/.test(userAgent)) return 'phone';
  return userAgent.includes('Firefox/') ? 'firefox' : 'other';
}

const neverChanges = () => () => undefined;

export function NoWallet(): ReactNode {
  const browser = useSyncExternalStore(neverChanges, browserKind, () => 'other');
  const metamask = <ExternalLink href="https://metamask.io/download">MetaMask</ExternalLink>;
  if (browser === 'phone')
    return (
      <Notice tone="info" title="This browser has no wallet.">
        <p>On a phone, open this page in your wallet app’s own browser.</p>
        <OpenInMetaMask />
      </Notice>
    );
  if (browser === 'firefox')
    return (
      <Notice tone="info" title="No wallet has answered in this browser.">
        <p>
          If you have one, update it at <code>about:addons</code> and reload this page. Signet runs
          no script but its own, and in Firefox that also stops older wallets from starting.
        </p>
        <p>If you have none, install one, such as {metamask}.</p>
      </Notice>
    );
  return (
    <Notice tone="info" title="No wallet is installed in this browser.">
      <p>
        A wallet is an app that holds your Ethereum address and signs for it. Install one, such as{' '}
        {metamask}, and reload this page.
      </p>
    </Notice>
  );
}

function OpenInMetaMask(): ReactNode {
  // The link may pass through MetaMask's servers, so what follows the path stays behind.
  const href = `https://metamask.app.link/dapp/${location.host}${location.pathname}`;
  return (
    <p>
      <a href={href} rel="noreferrer" className={styles.button} data-variant="primary">
        Open in MetaMask
      </a>
    </p>
  );
}
