'use client';

import { Fragment, useMemo, useState, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { AddressText } from '@/components/ui/Fingerprint';
import { Live, Notice } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { useSettings } from '@/components/ui/SettingsProvider';
import type { Account } from '@/lib/wallet/account';
import styles from './Connected.module.css';
import { loadWallet } from './loadWallet';
import { useWalletAction } from './useWalletAction';
import { useWalletState } from './walletState';

/**
 * Names the connected account, and shows `children` while the wallet is on the app's network. They
 * are mounted afresh for each account, so that no state passes from one to another.
 */
export function Connected({ children }: { children: (account: Account) => ReactNode }): ReactNode {
  const settings = useSettings();
  const state = useWalletState();
  const { chainId } = settings.network;
  const address = state.status === 'connected' ? state.address : undefined;
  const account = useMemo(() => address && { address, chainId }, [address, chainId]);
  if (state.status !== 'connected' || !account) return null;

  return (
    <div className="stack loose">
      <div className={styles.account}>
        <span className="muted">Connected as</span>
        <AddressText address={account.address} />
        <Button
          variant="link"
          onClick={() => void loadWallet(settings).then((wallet) => wallet.disconnect())}
        >
          Disconnect
        </Button>
      </div>
      <Live>{state.previous && <AccountChanged key={address} previous={state.previous} />}</Live>
      {state.chainId === chainId ? (
        <Fragment key={address}>{children(account)}</Fragment>
      ) : (
        <WrongNetwork />
      )}
    </div>
  );
}

function AccountChanged({ previous }: { previous: string }): ReactNode {
  const [seen, setSeen] = useState(false);
  if (seen) return null;
  return (
    <Notice tone="info" title="Your wallet changed to another account.">
      <p>
        Nothing signed for <code>{previous}</code> is used for this one. Switch back to carry on
        with that account.{' '}
        <Button variant="link" onClick={() => setSeen(true)}>
          Dismiss
        </Button>
      </p>
    </Notice>
  );
}

function WrongNetwork(): ReactNode {
  const settings = useSettings();
  const { label, name } = settings.network;
  const switching = useWalletAction(async () => {
    await (await loadWallet(settings)).switchChain();
    return undefined;
  });
  return (
    <div className="stack">
      <PageHeading title="Your wallet is on another network" takesFocus>
        This site works on {label}. What you entered is kept.
        {name === 'sandbox' && ' Your wallet will offer to add the sandbox first.'}
      </PageHeading>
      <div className="row">
        <Button variant="primary" busy={switching.busy} onClick={switching.run}>
          Switch to {label}
        </Button>
      </div>
      {switching.advice && <AdviceNotice advice={switching.advice} />}
    </div>
  );
}
