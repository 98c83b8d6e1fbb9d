'use client';

import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { Live, Status } from '@/components/ui/Notice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { connectBy, fetchWalletCode, resumeWallet } from './loadWallet';
import { NoWallet } from './NoWallet';
import { runWalletList, type WalletChoice } from './runWalletList';
import { WalletList } from './WalletList';
import { useWalletState } from './walletState';

/** Opens the list of wallets, and connects the one that is chosen there. */
export function ConnectButton(): ReactNode {
  const settings = useSettings();
  const state = useWalletState();
  const [noWallet, setNoWallet] = useState(false);
  const [asked, setAsked] = useState<Extract<WalletChoice, { kind: 'installed' }>>();
  const [loading, setLoading] = useState(false);

  async function follow(choice: WalletChoice): Promise<void> {
    setAsked(choice.kind === 'installed' ? choice : undefined);
    if (choice.kind === 'installed') {
      void connectBy(settings, (wallet) => wallet.connectAsked(choice.id, choice.answer));
      await choice.answer.catch(() => undefined);
      setAsked((latest) => (latest === choice ? undefined : latest));
    }
    // Busy only for a download, since a wallet may never answer.
    setLoading(true);
    if (choice.kind === 'others') await connectBy(settings, (wallet) => wallet.showOthers());
    if (choice.kind === 'test') void connectBy(settings, (wallet) => wallet.connectTestWallet());
    await fetchWalletCode().catch(() => undefined);
    setLoading(false);
  }

  const start = useEffectEvent(() => {
    const list = runWalletList();
    // While the person reads. A failure to download shows when they choose.
    fetchWalletCode()
      .then((code) => (list.hasWallet() ? undefined : code.fetchOtherWallets()))
      .catch(() => undefined);
    void resumeWallet(settings);
    return list.follow((choice) => void follow(choice));
  });
  useEffect(() => start(), []);

  useEffect(() => {
    if (!noWallet) return;
    const found = (): void => setNoWallet(false);
    addEventListener('eip6963:announceProvider', found);
    return () => removeEventListener('eip6963:announceProvider', found);
  }, [noWallet]);

  return (
    <div className="stack">
      <div className="row">
        <Button variant="primary" busy={loading} data-wallet="open">
          Connect Wallet
        </Button>
        {settings.network.name === 'sandbox' && (
          <Button data-wallet="test">Use the test wallet</Button>
        )}
      </div>
      <WalletList onClose={() => setNoWallet(!runWalletList().hasWallet())} />
      <Live>
        {asked && <Status tone="busy">Answer the request in {asked.name}.</Status>}
        {!asked && state.status === 'connecting' && (
          <Status tone="busy">Reconnecting to your wallet…</Status>
        )}
        {!asked && state.status === 'disconnected' && state.advice && (
          <AdviceNotice advice={state.advice} />
        )}
        {noWallet && <NoWallet />}
      </Live>
    </div>
  );
}
