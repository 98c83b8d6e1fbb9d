'use client';

import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { Live, Status } from '@/components/ui/Notice';
import { useSettings } from '@/components/ui/SettingsProvider';
import type { EarlyChoice } from './answerEarlyClicks';
import { hasWallet } from './installedWallets';
import { connectBy, fetchWalletCode, resumeWallet } from './loadWallet';
import { NoWallet } from './NoWallet';
import { takeEarlyChoices } from './takeEarlyChoices';
import { useWalletState } from './walletState';

/**
 * Opens RainbowKit's list. A click that comes before the wallet code is answered by
 * `answerEarlyClicks`, or, on a page without that, is kept while the button shows itself busy.
 */
export function ConnectButton(): ReactNode {
  const settings = useSettings();
  const state = useWalletState();
  const [noWallet, setNoWallet] = useState(false);
  const [asked, setAsked] = useState<string>();
  const [loading, setLoading] = useState(false);

  // Busy only for the download: a wallet may never answer, and a click must still open the list.
  async function showDownload(): Promise<void> {
    setLoading(true);
    await fetchWalletCode().catch(() => undefined);
    setLoading(false);
  }

  async function follow(choice: EarlyChoice): Promise<void> {
    if (choice.kind === 'installed') {
      void connectBy(settings, (wallet) => wallet.connectAsked(choice.id, choice.answer));
      setAsked(choice.name);
      await choice.answer.catch(() => undefined);
      setAsked(undefined);
    } else if (choice.kind === 'test') {
      void connectBy(settings, (wallet) => wallet.connectTestWallet());
    } else {
      setAsked(undefined);
      setNoWallet(!hasWallet());
      void connectBy(settings, (wallet) => wallet.showChooser());
    }
    await showDownload();
  }

  const takeOver = useEffectEvent(() => {
    void resumeWallet(settings);
    return takeEarlyChoices(fetchWalletCode(), (choice) => void follow(choice));
  });
  useEffect(() => takeOver(), []);

  useEffect(() => {
    if (!noWallet) return;
    const found = (): void => setNoWallet(false);
    addEventListener('eip6963:announceProvider', found);
    return () => removeEventListener('eip6963:announceProvider', found);
  }, [noWallet]);

  return (
    <div className="stack">
      <div className="row">
        <Button
          variant="primary"
          busy={loading}
          onClick={() => void follow({ kind: 'list' })}
          data-early="open"
        >
          Connect Wallet
        </Button>
        {settings.network.name === 'sandbox' && (
          <Button onClick={() => void follow({ kind: 'test' })} data-early="test">
            Use the test wallet
          </Button>
        )}
      </div>
      <Live>
        {asked && <Status tone="busy">Answer the request in {asked}.</Status>}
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
