import { createClient, custom, http, type EIP1193Provider, type WalletClient } from 'viem';
import { signMessage, signTypedData } from 'viem/actions';
import { createConfig, injected, type Connector } from 'wagmi';
import { chainOf } from '@/lib/registry/chainOf';
import type { Settings } from '@/lib/settings/settings';
import { WALLET_SILENT } from '@/lib/wallet/describeWalletError';
import { WalletError } from '@/lib/wallet/walletFaultOf';
import type { startOtherWallets } from './startOtherWallets';
import { TEST_WALLET_ID, testWallet } from './testWallet';
import { WalletSession } from './WalletSession';
import { getWalletState, setWalletState } from './walletState';

export type Wallet = {
  /** Connects an installed wallet that the list has asked, or words its refusal. */
  connectAsked: (connectorId: string, answer: Promise<unknown>) => Promise<void>;
  connectTestWallet: () => Promise<void>;
  /** Opens RainbowKit's dialog. Like `resume`, it throws if that code does not download. */
  showOthers: () => Promise<void>;
  resume: (connectorId: string) => Promise<void>;
  disconnect: () => Promise<void>;
  /** Moves the wallet to the app's network, adding it first where the wallet lacks it. */
  switchChain: () => Promise<void>;
  /** Speaks to whichever wallet is connected at the time of each request. */
  client: Pick<WalletClient, 'request' | 'signMessage' | 'signTypedData'>;
};

const RESUME_PATIENCE_MS = 5000;

/** wagmi's IDs for the connectors in `otherWalletsConfig`. */
const OTHER_WALLETS = ['coinbaseWalletSDK', 'safe', 'walletConnect'];

/** Fetches RainbowKit without starting it. An installed wallet never needs it. */
export const fetchOtherWallets = (): Promise<{ startOtherWallets: typeof startOtherWallets }> =>
  import('./startOtherWallets');

/** Starts wagmi's connectors, and from then on mirrors the chosen one into `walletState`. */
export function startWallet(settings: Settings): Wallet {
  const chain = chainOf(settings);
  // wagmi finds every EIP-6963 wallet by itself; those listed here come on top.
  const installed = createConfig({
    chains: [chain],
    transports: { [chain.id]: http() },
    connectors: [injected(), ...(settings.network.name === 'sandbox' ? [testWallet(chain)] : [])],
    storage: null,
  });
  const session = new WalletSession();
  session.include(installed);

  let others: ReturnType<typeof startOtherWallets> | undefined;
  async function loadOthers(): Promise<NonNullable<typeof others>> {
    const code = await fetchOtherWallets();
    return (others ??= code.startOtherWallets(settings, session));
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
    async connectAsked(id, answer) {
      session.choose(id);
      stopResuming();
      try {
        await answer;
      } catch (error) {
        return session.fail(id, error);
      }
      await session.resume();
      // It agreed, and then named no account.
      session.fail(id, new WalletError('locked'));
    },
    async connectTestWallet() {
      const connector = installed.connectors.find(({ id }) => id === TEST_WALLET_ID);
      session.choose(TEST_WALLET_ID);
      await connector?.connect().then(
        (connection) => session.accept(connector, connection),
        (error) => session.fail(TEST_WALLET_ID, error),
      );
    },
    async showOthers() {
      const { show } = await loadOthers();
      if (session.connector) return;
      stopResuming();
      show();
    },
    async resume(id) {
      session.choose(id);
      if (OTHER_WALLETS.includes(id)) await loadOthers();
      const timer = setTimeout(() => stopResuming(WALLET_SILENT), RESUME_PATIENCE_MS);
      await session.resume();
      clearTimeout(timer);
      stopResuming();
    },
    disconnect: () => session.end(),
    async switchChain() {
      const connector = connected();
      if (!connector.switchChain) throw new WalletError('fixed-chain');
      await connector.switchChain({ chainId: chain.id });
    },
    client: {
      request: client.request,
      signMessage: (args) => signMessage(client, args),
      signTypedData: (args) => signTypedData(client, args),
    },
  };
}

function stopResuming(advice?: typeof WALLET_SILENT): void {
  if (getWalletState().status === 'connecting') setWalletState({ status: 'disconnected', advice });
}
