'use client';

import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { Live, Status } from '@/components/ui/Notice';
import { useSettings } from '@/components/ui/SettingsProvider';
import type { EarlyChoice } from './answerEarlyClicks';
import {
  connectAskedWallet,
  connectTestWallet,
  connectWallet,
  fetchWalletCode,
  resumeWallet,
} from './loadWallet';
import { NoWallet } from './NoWallet';
import { takeEarlyChoices } from './takeEarlyChoices';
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

/**
 * Opens RainbowKit's list. A click that comes before the wallet code is answered by
 * `answerEarlyClicks`, or, on a page without that, is kept while the button shows itself busy.
 */
export function ConnectButton(): ReactNode {
  const settings = useSettings();
  const state = useWalletState();
  const [noWallet, setNoWallet] = useState(false);
  const [asked, setAsked] = useState<string>();

  function connect(): Promise<void> {
    setNoWallet(!walletIsInstalled());
    return connectWallet(settings);
  }

  async function follow(choice: EarlyChoice): Promise<void> {
    if (choice.kind !== 'installed')
      return choice.kind === 'list' ? connect() : connectTestWallet(settings);
    // The button stays usable meanwhile, since a wallet may never answer.
    setAsked(choice.name);
    await choice.answer.catch(() => undefined);
    setAsked(undefined);
    await connectAskedWallet(settings, choice.id, choice.answer);
  }

  const takeOver = useEffectEvent(() => {
    const resumed = resumeWallet(settings);
    return takeEarlyChoices(fetchWalletCode(), (choice) => void resumed.then(() => follow(choice)));
  });
  useEffect(() => takeOver(), []);

  return (
    <div className="stack">
      <div className="row">
        <Button
          variant="primary"
          busy={state.status === 'connecting'}
          onClick={() => void connect()}
          data-early="open"
        >
          Connect Wallet
        </Button>
        {settings.network.name === 'sandbox' && (
          <Button onClick={() => void connectTestWallet(settings)} data-early="test">
            Use the test wallet
          </Button>
        )}
      </div>
      <Live>
        {asked && <Status tone="busy">Answer the request in {asked}.</Status>}
        {!asked && state.status === 'disconnected' && state.advice && (
          <AdviceNotice advice={state.advice} />
        )}
        {noWallet && <NoWallet />}
      </Live>
    </div>
  );
}
