import { MutationCache, QueryClient } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { createClient, custom, type EIP1193Provider, type WalletClient } from 'viem';
import { signMessage, signTypedData } from 'viem/actions';
import type { Config, Connector } from 'wagmi';
import type { Settings } from '@/lib/settings/settings';
import { describeWalletError, WALLET_SILENT } from '@/lib/wallet/describeWalletError';
import { WalletError } from '@/lib/wallet/walletFaultOf';
import { createWalletConfig, listInstalledWallets } from './createWalletConfig';
import { hasWallet } from './installedWallets';
import { shieldStorage } from './shieldStorage';
import { TEST_WALLET_ID } from './testWallet';
import { WalletChooser } from './WalletChooser';
import { WalletSession, type Connection } from './WalletSession';
import { getWalletState, setWalletState } from './walletState';

export type Wallet = {
  showChooser: () => void;
  connectTestWallet: () => Promise<void>;
  /** Connects a wallet that the early list has asked already, or words its refusal. */
  connectAsked: (connectorId: string, answer: Promise<unknown>) => Promise<void>;
  resume: (connectorId: string) => Promise<void>;
  disconnect: () => Promise<void>;
  /** Moves the wallet to the app's network, adding it first where the wallet lacks it. */
  switchChain: () => Promise<void>;
  /** Speaks to whichever wallet is connected at the time of each request. */
  client: Pick<WalletClient, 'request' | 'signMessage' | 'signTypedData'>;
};

const RESUME_PATIENCE_MS = 5000;

/** Starts wagmi's connectors, and from then on mirrors the chosen one into `walletState`. */
export function startWallet(settings: Settings): Wallet {
  shieldStorage();
  const config = createWalletConfig(settings);
  // The list gets a React root of its own, so that no page waits for wallet code to wrap it.
  const chooser = createRoot(document.body.appendChild(document.createElement('div')));
  const hideChooser = (): void => chooser.render(null);
  const session = new WalletSession(config, hideChooser);

  // RainbowKit answers every failure with a bare "Retry", so the page says what happened instead.
  function tellFailure(id: string, error: unknown): void {
    if (!session.awaits(id)) return;
    hideChooser();
    setWalletState({ status: 'disconnected', advice: describeWalletError(error) });
  }

  const queries = new QueryClient({
    mutationCache: new MutationCache({
      onMutate: (variables) => withPicked(variables, ({ id }) => session.choose(id)),
      onSuccess: (data, variables) =>
        withPicked(variables, (connector) => session.accept(connector, data as Connection)),
      onError: (error, variables) => withPicked(variables, ({ id }) => tellFailure(id, error)),
    }),
  });

  function showChooser(): void {
    if (session.connector) return;
    stopResuming();
    // While it is "connecting", wagmi lets no wallet connect by itself, which would close the list.
    resetWagmi(config, 'connecting');
    listInstalledWallets(config);
    chooser.render(
      <WalletChooser
        config={config}
        queries={queries}
        lacksWallet={!hasWallet()}
        onClose={hideChooser}
      />,
    );
  }

  function connected(): Connector {
    if (!session.connector) throw new WalletError('locked');
    return session.connector;
  }

  async function request(call: never): Promise<unknown> {
    return ((await connected().getProvider()) as EIP1193Provider).request(call);
  }

  const client = createClient({ transport: custom({ request }, { retryCount: 0 }) });
  return {
    showChooser,
    async connectAsked(id, answer) {
      session.choose(id);
      stopResuming();
      try {
        await answer;
      } catch (error) {
        return tellFailure(id, error);
      }
      await session.resume();
      // wagmi knows some wallets, such as Coinbase's, by another ID than they announce.
      if (session.awaits(id)) showChooser();
    },
    async connectTestWallet() {
      const connector = config.connectors.find(({ id }) => id === TEST_WALLET_ID);
      session.choose(TEST_WALLET_ID);
      await connector?.connect().then(
        (connection) => session.accept(connector, connection),
        (error) => tellFailure(TEST_WALLET_ID, error),
      );
    },
    async resume(id) {
      session.choose(id);
      const timer = setTimeout(() => stopResuming(WALLET_SILENT), RESUME_PATIENCE_MS);
      await session.resume();
      clearTimeout(timer);
      stopResuming();
    },
    disconnect() {
      resetWagmi(config, 'disconnected');
      return session.end();
    },
    async switchChain() {
      const connector = connected();
      if (!connector.switchChain) throw new WalletError('fixed-chain');
      await connector.switchChain({ chainId: settings.network.chainId });
    },
    client: {
      request: client.request,
      signMessage: (args) => signMessage(client, args),
      signTypedData: (args) => signTypedData(client, args),
    },
  };
}

/** Only its mutation shows which wallet was picked in RainbowKit. Closing the list runs one with none. */
function withPicked(variables: unknown, run: (connector: Connector) => void): void {
  const { connector } = (variables ?? {}) as { connector?: Connector };
  if (connector) run(connector);
}

function stopResuming(advice?: typeof WALLET_SILENT): void {
  if (getWalletState().status === 'connecting') setWalletState({ status: 'disconnected', advice });
}

/** Only RainbowKit reads wagmi's connections, and it shows no list while there is one. */
function resetWagmi(config: Config, status: 'connecting' | 'disconnected'): void {
  config.setState((state) => ({ ...state, connections: new Map(), current: null, status }));
}
