import { randomUUID } from 'node:crypto';
import { parseEther, type Address, type Hex } from 'viem';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import type { SandboxChain } from '@/sandbox/chain/startChain';
import {
  createEngine,
  networkState,
  walletError,
  type Call,
  type Controls,
  type Transaction,
} from './metamask/createEngine';
import type { Inpage } from './metamask/inpage';
import { inpageScript } from './metamask/inpageScript';

export { walletError, type Transaction };

/** `approve` does what the wallet would have done. */
type Answer = (approve: () => Promise<unknown>, params: unknown[]) => unknown;

type Request = Call & { id: number; jsonrpc: '2.0' };

/** As much of Playwright's browser context as the wallet needs, so that Firefox can offer it too. */
export type WalletHost = {
  exposeFunction: (name: string, run: (request: Request) => unknown) => Promise<unknown>;
  addInitScript: (script: string) => Promise<{ dispose: () => Promise<void> }>;
  pages: () => { evaluate: (script: string) => Promise<unknown> }[];
};

export const newAccount = (privateKey = generatePrivateKey()) => ({
  ...privateKeyToAccount(privateKey),
  privateKey,
});

/**
 * MetaMask's own provider and middleware, with the test answering the prompts. Left alone, it
 * approves everything.
 */
export class HeadlessWallet implements Controls {
  account = newAccount();
  /** Set for a contract wallet, which `account` then owns. */
  contract?: Address;
  chainId: number;
  knownChains: Set<number>;
  /** Every request that the app made. */
  readonly calls: Call[] = [];
  private authorised = false;
  private awake: Promise<void> = Promise.resolve();
  private script?: { dispose: () => Promise<void> };
  private readonly answers = new Map<string, Answer[]>();
  private readonly engine = createEngine(this);
  private readonly inpage: Inpage;

  constructor(
    private readonly host: WalletHost,
    private readonly chain: SandboxChain,
    { name = 'Headless Wallet', setsWindow = true } = {},
  ) {
    this.chainId = chain.network.chainId;
    this.knownChains = new Set([1, this.chainId]);
    const id = name.split(' ', 1)[0]!.toLowerCase();
    const info = { uuid: randomUUID(), name, rdns: `org.example.${id}` };
    this.inpage = { info, channel: `${id}Wallet`, setsWindow };
  }

  get address(): Address {
    return this.contract ?? this.account.address;
  }

  /** Every transaction that the wallet was handed, whatever it answered. */
  get transactions(): Transaction[] {
    return this.calls
      .filter(({ method }) => method === 'eth_sendTransaction')
      .map(({ params }) => params[0] as Transaction);
  }

  /** What an approved transaction comes to. */
  broadcast = ({ to, data }: Transaction): Promise<Hex> =>
    this.chain.client.sendTransaction({ account: this.account, to, data });

  async install(): Promise<void> {
    await this.host.exposeFunction(this.inpage.channel, async (request) => {
      const { method, params = [] } = request;
      // The provider asks these by itself.
      if (!method.startsWith('metamask_')) this.calls.push({ method, params });
      await this.awake;
      const response = await this.engine.handle(request as never);
      if (!('error' in response)) return response;
      // An `Error` would lose its code on the way to the page.
      const { code, message, data } = response.error;
      return { ...response, error: { code, message, data } };
    });
    this.script = await this.host.addInitScript(inpageScript(this.inpage));
  }

  /** Pages that load from now on do not get the wallet. */
  async disable(): Promise<void> {
    await this.script?.dispose();
  }

  /** Puts a disabled wallet in the open pages, as one that is slow to start does. */
  async injectLate(): Promise<void> {
    for (const page of this.host.pages()) await page.evaluate(inpageScript(this.inpage));
  }

  /** Answers nothing until the function that it gives is called. */
  hang(): () => void {
    let wake!: () => void;
    this.awake = new Promise((resolve) => (wake = resolve));
    return wake;
  }

  /** Settles once the page has had all that the wallet has said so far. */
  async roundTrip(page: { evaluate: (script: string) => Promise<unknown> }): Promise<void> {
    await page.evaluate(`new Promise((resolve) => {
      addEventListener('eip6963:announceProvider', ({ detail: { info, provider } }) => {
        if (info.uuid === '${this.inpage.info.uuid}')
          resolve(provider.request({ method: 'metamask_getProviderState' }));
      });
      dispatchEvent(new Event('eip6963:requestProvider'));
    })`);
  }

  setBalance(eth: string): Promise<void> {
    return this.chain.client.setBalance({ address: this.address, value: parseEther(eth) });
  }

  answerNext(method: string, answer: Answer): void {
    this.answers.set(method, [...(this.answers.get(method) ?? []), answer]);
  }

  refuseNext(method: string, code = 4001, message?: string): void {
    this.answerNext(method, () => Promise.reject(walletError(code, message)));
  }

  /** Leaves the next prompt open. Gives, once it is shown, the function that approves it. */
  holdNext(method: string): Promise<() => Promise<unknown>> {
    return new Promise((shown) =>
      this.answerNext(
        method,
        (approve) => new Promise((resolve) => shown(() => approve().then(resolve))),
      ),
    );
  }

  async prompt<Result>({ method, params }: Call, approve: () => Promise<Result>): Promise<Result> {
    const answer = this.answers.get(method)?.shift();
    return answer ? (answer(approve, params) as Result) : approve();
  }

  permitted(): string[] {
    return this.authorised ? [this.address.toLowerCase()] : [];
  }

  permit(permitted: boolean): Promise<void> {
    this.authorised = permitted;
    return this.emit('accountsChanged', this.permitted());
  }

  lock(): Promise<void> {
    return this.permit(false);
  }

  useAccount(account: ReturnType<typeof newAccount>): Promise<void> {
    this.account = account;
    return this.emit('accountsChanged', this.permitted());
  }

  useChain(chainId: number): Promise<void> {
    this.chainId = chainId;
    return this.emit('chainChanged', chainId);
  }

  async emit(event: 'accountsChanged' | 'chainChanged', value: unknown): Promise<void> {
    const params = event === 'chainChanged' ? networkState(Number(value)) : value;
    const detail = { jsonrpc: '2.0', method: `metamask_${event}`, params };
    const script = `dispatchEvent(new CustomEvent('${this.inpage.channel}', ${JSON.stringify({ detail })}))`;
    // A page that is closing or loading misses the notice, as it would an extension's.
    await Promise.allSettled(this.host.pages().map((page) => page.evaluate(script)));
  }
}
