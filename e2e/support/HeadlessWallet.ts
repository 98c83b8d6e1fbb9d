import type { BrowserContext } from '@playwright/test';
import { numberToHex, parseEther, type Address, type Hex } from 'viem';
import { generatePrivateKey, privateKeyToAccount, type PrivateKeyAccount } from 'viem/accounts';
import type { SandboxChain } from '@/sandbox/chain/startChain';
import { injectProvider } from './injectProvider';

export type Transaction = { from: Address; to: Address; data: Hex; chainId: Hex };
type Call = { method: string; params: unknown[] };
/** `approve` does what the wallet would have done. */
type Answer = (approve: () => Promise<unknown>, params: unknown[]) => unknown;

export const newAccount = () => privateKeyToAccount(generatePrivateKey());
export const walletError = (code: number, message = 'Wallet error') =>
  Object.assign(new Error(message), { code });

/** An EIP-6963 wallet whose prompts the test answers. Left alone, it approves everything. */
export class HeadlessWallet {
  account: PrivateKeyAccount = newAccount();
  /** Set for a contract wallet, which `account` then owns. */
  contract?: Address;
  chainId: number;
  knownChains: Set<number>;
  readonly calls: Call[] = [];
  private authorised = false;
  private readonly answers = new Map<string, Answer[]>();

  constructor(
    private readonly context: BrowserContext,
    private readonly chain: SandboxChain,
  ) {
    this.chainId = chain.network.chainId;
    this.knownChains = new Set([1, this.chainId]);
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

  async install(): Promise<void> {
    await this.context.exposeFunction('askWallet', (call: Call) =>
      this.answer(call).then(
        (result) => ({ result }),
        ({ code = -32603, message }) => ({ error: { code, message } }),
      ),
    );
    await this.context.addInitScript(injectProvider);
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

  async useAccount(account: PrivateKeyAccount): Promise<void> {
    this.account = account;
    await this.emit('accountsChanged', [this.address]);
  }

  async useChain(chainId: number): Promise<void> {
    this.chainId = chainId;
    await this.emit('chainChanged', numberToHex(chainId));
  }

  async lock(): Promise<void> {
    this.authorised = false;
    await this.emit('accountsChanged', []);
  }

  async emit(event: string, value: unknown): Promise<void> {
    const detail = { event, value };
    for (const page of this.context.pages()) {
      await page.evaluate(
        (detail) => dispatchEvent(new CustomEvent('wallet-event', { detail })),
        detail,
      );
    }
  }

  private async answer({ method, params = [] }: Call): Promise<unknown> {
    this.calls.push({ method, params });
    const approve = () => this.approve(method, params);
    const answer = this.answers.get(method)?.shift();
    return answer ? answer(approve, params) : approve();
  }

  private async approve(method: string, params: unknown[]): Promise<unknown> {
    switch (method) {
      case 'eth_chainId':
        return numberToHex(this.chainId);
      case 'eth_accounts':
        return this.authorised ? [this.address] : [];
      case 'eth_requestAccounts':
        this.authorised = true;
        return [this.address];
      case 'wallet_revokePermissions':
        this.authorised = false;
        return null;
      case 'wallet_addEthereumChain':
      case 'wallet_switchEthereumChain': {
        const chainId = Number((params[0] as { chainId: Hex }).chainId);
        if (method === 'wallet_addEthereumChain') this.knownChains.add(chainId);
        if (!this.knownChains.has(chainId)) throw walletError(4902, 'Unrecognized chain');
        await this.useChain(chainId);
        return null;
      }
      case 'personal_sign':
        return this.account.signMessage({ message: { raw: params[0] as Hex } });
      case 'eth_signTypedData_v4':
        return this.account.signTypedData(JSON.parse(params[1] as string));
      case 'eth_sendTransaction': {
        const { to, data } = params[0] as Transaction;
        return this.chain.client.sendTransaction({ account: this.account, to, data });
      }
      default:
        throw walletError(4200, `${method} is not supported`);
    }
  }
}
