import { within } from '@/lib/net/timeouts';
import type { ChainClient } from '@/lib/registry/createChainClient';
import { LIMITS } from './limits';

export type Log = (line: string) => void;

/**
 * Keeps lookups away from a node that is down, or on another chain. A failed lookup only raises a
 * doubt, which one cheap call settles: otherwise one oversized identity could shut everyone out.
 */
export class NodeWatch {
  private state: 'new' | 'up' | 'doubted' | 'down' = 'new';
  private checking?: Promise<boolean>;

  constructor(
    private readonly client: ChainClient,
    private readonly log: Log,
  ) {}

  doubt(): void {
    if (this.state === 'up') this.state = 'doubted';
  }

  async isUp(): Promise<boolean> {
    if (this.state === 'up') return true;
    if (!this.checking) {
      const check = this.check().finally(() => (this.checking = undefined));
      this.checking = this.state === 'new' ? check : within(LIMITS.recheckWaitMs, check, false);
    }
    return this.checking;
  }

  private async check(): Promise<boolean> {
    const { id, name } = this.client.chain;
    // The error is dropped: it would quote the node's URL.
    const found = await this.client.getChainId().catch(() => undefined);
    const up = found === id;
    if (up && this.state === 'down') this.log('The RPC node answers again.');
    if (!up && this.state !== 'down') {
      const fault = found === undefined ? 'does not answer' : `is on chain ${found}, not ${name}`;
      this.log(`The RPC node ${fault}. The API, badges and HKP cannot check claims.`);
    }
    this.state = up ? 'up' : 'down';
    return up;
  }
}
