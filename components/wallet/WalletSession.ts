import type { Address } from 'viem';
import type { Config, Connector } from 'wagmi';
import { watchConnectors } from 'wagmi/actions';
import { browserStore } from '@/components/ui/browserStore';
import { describeWalletError, WALLET_LOST } from '@/lib/wallet/describeWalletError';
import { getWalletState, LAST_WALLET, setWalletState } from './walletState';

export type Connection = { accounts: readonly Address[]; chainId: number };

/**
 * Mirrors into `walletState` the one wallet that the person chose. wagmi's own account will not do:
 * it follows any permitted wallet that speaks up, and falls back on another when one disconnects.
 */
export class WalletSession {
  /** The connector in use, while there is one. */
  connector?: Connector;
  private chosenId?: string;
  private readonly configs: Config[] = [];

  constructor() {
    addEventListener('ethereum#initialized', () => {
      if (this.chosenId === 'injected') void this.resume();
    });
  }

  /** Lets the wallets of this config be chosen. */
  include(config: Config): void {
    this.configs.push(config);
    config.connectors.forEach((connector) => this.listenTo(connector));
    // Some wallets start seconds after the page.
    watchConnectors(config, {
      onChange: (all, known) => {
        for (const late of all.filter((connector) => !known.includes(connector))) {
          this.listenTo(late);
          if (late.id === this.chosenId) void this.resume();
        }
      },
    });
  }

  /** From now on only this wallet can connect, however late it answers. */
  choose(id: string): void {
    if (!this.connector) this.chosenId = id;
  }

  /** Whether this is the chosen wallet, and it has yet to connect. */
  awaits(id: string): boolean {
    return !this.connector && id === this.chosenId;
  }

  /** Connects the chosen wallet if it needs no prompt. wagmi's `reconnect` jams once a wallet hangs. */
  async resume(): Promise<void> {
    // WalletConnect has two connectors under one ID.
    for (const connector of this.configs.flatMap(({ connectors }) => connectors)) {
      if (!this.awaits(connector.id)) continue;
      try {
        // The other kinds would prompt where they have no session.
        if (connector.type === 'injected' || (await connector.isAuthorized()))
          this.accept(connector, await connector.connect({ isReconnecting: true }));
      } catch {
        // The person can still pick it from the list, which words its errors.
      }
    }
  }

  accept(connector: Connector, { accounts: [address], chainId }: Connection): void {
    if (!address || connector.id !== this.chosenId) return;
    const before = getWalletState();
    let previous: Address | undefined;
    if (before.status === 'connected')
      previous = before.address === address ? before.previous : before.address;
    else browserStore.set(LAST_WALLET, connector.id);
    this.connector = connector;
    setWalletState({ status: 'connected', address, chainId, previous });
  }

  /** Puts a failure to connect in words, unless the person has gone on to another wallet. */
  fail(id: string, error: unknown): void {
    if (this.awaits(id))
      setWalletState({ status: 'disconnected', advice: describeWalletError(error) });
  }

  async end(): Promise<void> {
    const { connector } = this;
    this.connector = this.chosenId = undefined;
    browserStore.set(LAST_WALLET, null);
    setWalletState({ status: 'disconnected' });
    // Signet has let go of it, whatever the wallet makes of this.
    await connector?.disconnect().catch(() => undefined);
  }

  private listenTo(connector: Connector): void {
    const inUse = (): boolean => connector.uid === this.connector?.uid;
    const change = ({ accounts, chainId }: Partial<Connection>): void => {
      const state = getWalletState();
      if (!inUse() || state.status !== 'connected') return;
      this.accept(connector, {
        accounts: accounts ?? [state.address],
        chainId: chainId ?? state.chainId,
      });
    };
    connector.emitter.on('change', change);
    // While this is listened to, a new account comes here too, with a chain that may be stale.
    connector.emitter.on('connect', ({ accounts, chainId }) =>
      inUse() ? change({ accounts }) : this.accept(connector, { accounts, chainId }),
    );
    connector.emitter.on('disconnect', () => {
      if (!inUse()) return;
      this.connector = undefined;
      setWalletState({ status: 'disconnected', advice: WALLET_LOST });
    });
  }
}
