import { browserStore } from '@/components/ui/browserStore';
import type { Settings } from '@/lib/settings/settings';
import type { Advice } from '@/lib/text/advice';
import type { Wallet } from './startWallet';
import { getWalletState, LAST_WALLET, setWalletState } from './walletState';

const NOT_DOWNLOADED: Advice = {
  cause: 'The part of Signet that talks to wallets did not download.',
  cure: 'Check your connection, and reload the page.',
};

let wallet: Promise<Wallet> | undefined;

/** Fetches what an installed wallet needs, without starting it. */
export function fetchWalletCode(): Promise<typeof import('./startWallet')> {
  // The test is folded at build time, which keeps all wallet code out of the server.
  return typeof window === 'undefined'
    ? Promise.reject(new Error('Wallets need a browser.'))
    : import('./startWallet');
}

export function loadWallet(settings: Settings): Promise<Wallet> {
  wallet ??= fetchWalletCode().then(({ startWallet }) => startWallet(settings));
  wallet.catch(() => (wallet = undefined));
  return wallet;
}

/** Runs one of the ways to connect once its code is here, or says that it did not come. */
export async function connectBy(
  settings: Settings,
  way: (wallet: Wallet) => Promise<void>,
): Promise<void> {
  const state = getWalletState();
  if (state.status === 'disconnected' && state.advice) setWalletState({ status: 'disconnected' });
  try {
    await way(await loadWallet(settings));
  } catch {
    if (getWalletState().status !== 'connected')
      setWalletState({ status: 'disconnected', advice: NOT_DOWNLOADED });
  }
}

/** Picks up the last connection, or the Safe whose frame this is, without a prompt. */
export async function resumeWallet(settings: Settings): Promise<void> {
  const id = window.parent === window ? browserStore.get(LAST_WALLET) : 'safe';
  if (!id || wallet) return;
  setWalletState({ status: 'connecting' });
  await connectBy(settings, (loaded) => loaded.resume(id));
}
