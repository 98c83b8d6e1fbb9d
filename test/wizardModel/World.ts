import { randomUUID } from 'node:crypto';
import { numberToHex, parseEther, type Hex } from 'viem';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import type { Sandbox } from '@/sandbox/startSandbox';
import { memoryBacking } from '../memoryBacking';

export type Sent = {
  from: Hex;
  to: Hex;
  data: Hex;
  chainId: Hex;
  walletChainId: number;
  revokedInSight: string[];
};

/** All that is outside the wizard: two accounts, two keys, a wallet, a browser and the network. */
export class World {
  readonly accounts = [0, 1].map(() => privateKeyToAccount(generatePrivateKey()));
  readonly storage = memoryBacking();
  readonly sent: Sent[] = [];
  readonly revoked: string[] = [];
  account = this.accounts[0]!;
  chainId: number;
  /** How the wallet answers its next send. `lost` sends it, and then reports an error. */
  nextAnswer: 'approve' | 'refuse' | 'lost' = 'approve';
  rpcDown = false;
  keyserverDown = false;
  /** As with a private mempool, where no node shows a transaction before it is mined. */
  hidesPending = false;
  private lock: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly sandbox: Sandbox,
    readonly keys: SampleKey[],
  ) {
    this.chainId = sandbox.chain.network.chainId;
  }

  static async create(sandbox: Sandbox): Promise<World> {
    const keys = await Promise.all(
      [0, 1].map(() => SampleKey.create('Test', `${randomUUID()}@example.org`)),
    );
    const world = new World(sandbox, keys);
    world.setKeyserverDown(false);
    await sandbox.services.keyserver.publish(keys[0]!.publicKey);
    for (const { address } of world.accounts)
      await sandbox.chain.client.setBalance({ address, value: parseEther('1') });
    return world;
  }

  setKeyserverDown(down: boolean): void {
    this.keyserverDown = down;
    this.sandbox.services.setFault('keyserver', down ? '500' : undefined);
  }

  readonly fetch: typeof fetch = (url, init) => {
    if (this.rpcDown) return Promise.reject(new TypeError('fetch failed'));
    const call = JSON.parse(String(init!.body));
    const simulates = ['eth_call', 'eth_estimateGas'].includes(call.method);
    if (this.hidesPending && simulates && !call.params[1]?.startsWith('0x'))
      call.params[1] = 'latest';
    return fetch(url, { ...init, body: JSON.stringify(call) });
  };

  /** The browser's lock, which all tabs share. */
  readonly exclusive = <Result>(task: () => Promise<Result>): Promise<Result> => {
    const result = this.lock.then(task);
    this.lock = result.catch(() => undefined);
    return result;
  };

  readonly request = async ({
    method,
    params,
  }: {
    method: string;
    params?: unknown[];
  }): Promise<unknown> => {
    if (method === 'eth_chainId') return numberToHex(this.chainId);
    if (method === 'eth_accounts') return [this.account.address];
    const answer = this.nextAnswer;
    this.nextAnswer = 'approve';
    if (answer === 'refuse') throw { code: 4001 };
    const transaction = params![0] as Sent;
    // During an outage a revocation cannot be known; the review says so.
    const revokedInSight = this.keyserverDown ? [] : [...this.revoked];
    this.sent.push({ ...transaction, walletChainId: this.chainId, revokedInSight });
    const { to, data } = transaction;
    const hash = await this.sandbox.chain.client.sendTransaction({
      account: this.account,
      to,
      data,
      gas: 1_500_000n,
    });
    if (answer === 'lost') throw { code: 4900 };
    return hash;
  };
}
