import { browserStore } from '@/components/ui/browserStore';
import type { Settings } from '@/lib/settings/settings';
import type { Wallet } from './startWallet';
import { getWalletState, LAST_WALLET, setWalletState } from './walletState';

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

/** Runs one of the ways to connect once the wallet code is here, or says that it did not come. */
export async function connectBy(
  settings: Settings,
  way: (wallet: Wallet) => Promise<void> | void,
): Promise<void> {
  const state = getWalletState();
  if (state.status === 'disconnected' && state.advice) setWalletState({ status: 'disconnected' });
  const loaded = await loadWallet(settings).catch(() => (wallet = undefined));
  if (loaded) return way(loaded);
  const cause = 'The part of Signet that talks to wallets did not download.';
  setWalletState({
    status: 'disconnected',
    advice: { cause, cure: 'Check your connection, and reload the page.' },
  });
}

/** Picks up the last connection, or the Safe whose frame this is, without a prompt. */
export async function resumeWallet(settings: Settings): Promise<void> {
  const id = window.parent === window ? browserStore.get(LAST_WALLET) : 'safe';
  if (!id || wallet) return;
  setWalletState({ status: 'connecting' });
  await connectBy(settings, (loaded) => loaded.resume(id));
}
