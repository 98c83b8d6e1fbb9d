import { MutationCache, QueryClient } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { createWalletClient, custom, type EIP1193Provider, type WalletClient } from 'viem';
import {
  connect,
  disconnect,
  getAccount,
  reconnect,
  switchChain,
  watchAccount,
} from 'wagmi/actions';
import { browserStore } from '@/components/ui/browserStore';
import type { Settings } from '@/lib/settings/settings';
import type { Advice } from '@/lib/text/advice';
import { WalletLockedError } from '@/lib/wallet/assertWalletIsOn';
import { describeWalletError } from '@/lib/wallet/describeWalletError';
import { createWalletConfig } from './createWalletConfig';
import { LAST_WALLET } from './loadWallet';
import { shieldStorage } from './shieldStorage';
import { TEST_WALLET_ID } from './testWallet';
import { WalletChooser } from './WalletChooser';
import { getWalletState, setWalletState } from './walletState';

export type Wallet = {
  showChooser: () => void;
  connectTestWallet: () => Promise<void>;
  connectAsked: (connectorId: string, answer: Promise<unknown>) => Promise<void>;
  resume: (connectorId: string) => Promise<void>;
  disconnect: () => Promise<void>;
  /** Moves the wallet to the app's network, adding it first where the wallet lacks it. */
  switchChain: () => Promise<void>;
  /** Speaks to whichever wallet is connected at the time of each request. */
  client: WalletClient;
};

const LOST: Advice = {
  cause: 'Your wallet has locked or disconnected.',
  cure: 'Unlock it and connect again. What you entered is kept for that account.',
};

/** Starts wagmi, and from then on mirrors its account into `walletState`. */
export function startWallet(settings: Settings): Wallet {
  shieldStorage();
  const config = createWalletConfig(settings);
  // The list gets a React root of its own, so that no page waits for wallet code to wrap it.
  const chooser = createRoot(document.body.appendChild(document.createElement('div')));
  const hideChooser = (): void => chooser.render(null);

  // RainbowKit answers every failure with a bare "Retry", so the page says what happened instead.
  const onError = (error: unknown): void => {
    if (getWalletState().status === 'connected') return;
    hideChooser();
    setWalletState({ status: 'disconnected', advice: describeWalletError(error) });
  };
  const queries = new QueryClient({ mutationCache: new MutationCache({ onError }) });
  const showChooser = (): void =>
    chooser.render(<WalletChooser config={config} queries={queries} onClose={hideChooser} />);

  watchAccount(config, {
    onChange(account) {
      const before = getWalletState();
      if (account.status === 'connected') {
        const { address, chainId, connector } = account;
        const previous =
          before.status === 'connected' && before.address !== address ? before.address : undefined;
        hideChooser();
        browserStore.set(LAST_WALLET, connector.id);
        setWalletState({ status: 'connected', address, chainId, previous });
      } else if (account.status === 'disconnected' && before.status === 'connected') {
        setWalletState({ status: 'disconnected', advice: LOST });
      }
    },
  });

  const connectorsWith = (id: string): typeof config.connectors =>
    config.connectors.filter((connector) => connector.id === id);

  async function request(call: never): Promise<unknown> {
    const { connector } = getAccount(config);
    if (!connector) throw new WalletLockedError();
    return ((await connector.getProvider()) as EIP1193Provider).request(call);
  }

  async function resume(id: string): Promise<void> {
    // Given none, wagmi would wake every wallet's code, and some of it calls home.
    const connectors = connectorsWith(id);
    if (connectors.length > 0) await reconnect(config, { connectors });
  }

  /** wagmi's `connect` would prompt a second time. */
  async function resumeAsked(id: string): Promise<void> {
    // wagmi notes a disconnection here, and then resumes nothing.
    await config.storage?.removeItem(`${id}.disconnected`);
    await resume(id);
    // wagmi knows some wallets, such as Coinbase's, by another ID than they announce.
    if (getWalletState().status !== 'connected') showChooser();
  }

  return {
    showChooser,
    connectAsked: (id, answer) => answer.then(() => resumeAsked(id), onError),
    async connectTestWallet() {
      const [connector] = connectorsWith(TEST_WALLET_ID);
      if (connector) await connect(config, { connector }).catch(onError);
    },
    resume,
    async disconnect() {
      browserStore.set(LAST_WALLET, null);
      setWalletState({ status: 'disconnected' });
      await disconnect(config);
    },
    async switchChain() {
      await switchChain(config, { chainId: settings.network.chainId });
    },
    client: createWalletClient({ transport: custom({ request }, { retryCount: 0 }) }),
  };
}
