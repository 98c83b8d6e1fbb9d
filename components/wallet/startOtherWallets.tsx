import { MutationCache, QueryClient } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import type { Connector } from 'wagmi';
import type { Settings } from '@/lib/settings/settings';
import { OtherWallets } from './OtherWallets';
import { otherWalletsConfig } from './otherWalletsConfig';
import { shieldStorage } from './shieldStorage';
import type { Connection, WalletSession } from './WalletSession';
import { getWalletState, watchWalletState } from './walletState';

/** Adds Coinbase Wallet, WalletConnect and Safe to the session. `show` opens RainbowKit's dialog. */
export function startOtherWallets(
  settings: Settings,
  session: WalletSession,
): { show: () => void } {
  shieldStorage();
  const config = otherWalletsConfig(settings);
  session.include(config);
  // The dialog gets a React root of its own, so that no page waits for RainbowKit to wrap it.
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  const hide = (): void => root.render(null);
  // RainbowKit answers every failure with a bare "Retry", so the page says what happened instead.
  watchWalletState(() => {
    const state = getWalletState();
    if (state.status === 'connected' || (state.status === 'disconnected' && state.advice)) hide();
  });

  const queries = new QueryClient({
    mutationCache: new MutationCache({
      onMutate: (variables) => withPicked(variables, ({ id }) => session.choose(id)),
      onSuccess: (data, variables) =>
        withPicked(variables, (connector) => session.accept(connector, data as Connection)),
      onError: (error, variables) => withPicked(variables, ({ id }) => session.fail(id, error)),
    }),
  });

  return {
    show() {
      // RainbowKit shows nothing while wagmi has a connection, and "connecting" keeps one from coming.
      const none = { connections: new Map(), current: null, status: 'connecting' } as const;
      config.setState((state) => ({ ...state, ...none }));
      root.render(<OtherWallets config={config} queries={queries} onClose={hide} />);
    },
  };
}

/** Only its mutation shows which wallet was picked in RainbowKit. Closing it runs one with none. */
function withPicked(variables: unknown, run: (connector: Connector) => void): void {
  const { connector } = (variables ?? {}) as { connector?: Connector };
  if (connector) run(connector);
}
