import { browserStore } from '@/components/ui/browserStore';
import type { Settings } from '@/lib/settings/settings';
import type { Wallet } from './startWallet';
import { getWalletState, setWalletState } from './walletState';

/** Holds the id of the connector that was last connected. */
export const LAST_WALLET = 'signet:wallet';

let wallet: Promise<Wallet> | undefined;

/** Fetches the wallet code without starting it, since WalletConnect calls its hosts as it starts. */
export function fetchWalletCode(): Promise<typeof import('./startWallet')> {
  // The test is folded at build time, which keeps all wallet code out of the server.
  return typeof window === 'undefined'
    ? Promise.reject(new Error('Wallets need a browser.'))
    : import('./startWallet');
}

export function loadWallet(settings: Settings): Promise<Wallet> {
  return (wallet ??= fetchWalletCode().then(({ startWallet }) => startWallet(settings)));
}

async function whileConnecting(
  settings: Settings,
  action: (wallet: Wallet) => Promise<void> | void,
): Promise<void> {
  if (getWalletState().status !== 'disconnected') return;
  setWalletState({ status: 'connecting' });
  try {
    await action(await loadWallet(settings));
    if (getWalletState().status === 'connecting') setWalletState({ status: 'disconnected' });
  } catch {
    wallet = undefined;
    const cause = 'The part of Signet that talks to wallets did not download.';
    setWalletState({
      status: 'disconnected',
      advice: { cause, cure: 'Check your connection, and reload the page.' },
    });
  }
}

export function connectWallet(settings: Settings): Promise<void> {
  return whileConnecting(settings, (loaded) => loaded.showChooser());
}

export function connectTestWallet(settings: Settings): Promise<void> {
  return whileConnecting(settings, (loaded) => loaded.connectTestWallet());
}

/** Connects a wallet that the early list has asked already, or words its refusal. */
export function connectAskedWallet(
  settings: Settings,
  id: string,
  answer: Promise<unknown>,
): Promise<void> {
  return whileConnecting(settings, (loaded) => loaded.connectAsked(id, answer));
}

/** Picks up the last connection, or the Safe whose frame this is, without a prompt. */
export async function resumeWallet(settings: Settings): Promise<void> {
  const id = window.parent === window ? browserStore.get(LAST_WALLET) : 'safe';
  if (id && !wallet) await whileConnecting(settings, (loaded) => loaded.resume(id));
}
