import { expect, type BrowserContext, type WebSocketRoute } from '@playwright/test';
import {
  decrypt,
  deriveSymKey,
  encrypt,
  generateKeyPair,
  hashKey,
  parseUri,
} from '@walletconnect/utils';
import { newAccount } from './HeadlessWallet';

const RELAY = { protocol: 'irn' };

/** WalletConnect's relay, answered inside the browser, and a phone's wallet at its far end. */
export class WalletConnectPhone {
  readonly account = newAccount();
  /** The methods of what the app sent once the session was up. */
  readonly heard: string[] = [];
  private readonly subscribers = new Map<string, WebSocketRoute>();
  private readonly published = new Map<string, string>();
  /** The relay keeps messages for a topic until someone subscribes. */
  private readonly waiting = new Map<string, () => void>();
  private session?: { topic: string; symKey: string };
  private lastId = Date.now() * 1000;

  constructor(private readonly chainId: number) {}

  async install(context: BrowserContext): Promise<void> {
    await context.routeWebSocket(/^wss:\/\/relay\.walletconnect\.org/, (socket) =>
      socket.onMessage((text) => {
        const { id, method, params } = JSON.parse(String(text));
        if (!method) return;
        socket.send(
          JSON.stringify({ id, jsonrpc: '2.0', result: this.relay(socket, method, params) }),
        );
      }),
    );
    // The app waits five seconds for this frame's word on its origin, which only a wallet reads.
    await context.route('https://verify.walletconnect.org/**', (route) => {
      const id = new URL(route.request().url()).searchParams.get('id');
      const part = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');
      const attestation = [part({}), part({ id }), part({})].join('.');
      const message = JSON.stringify(JSON.stringify({ type: 'verify_attestation', attestation }));
      const body = `<script>parent.postMessage(${message}, '*')</script>`;
      return route.fulfill({ contentType: 'text/html', body });
    });
  }

  /** Does what a wallet does with a scanned code. Gives the proposal, which only that code opens. */
  async scan(uri: string) {
    const { topic, symKey } = parseUri(uri);
    await expect.poll(() => this.published.has(topic)).toBe(true);
    const { id, params } = JSON.parse(decrypt({ symKey, encoded: this.published.get(topic)! }));

    const { publicKey, privateKey } = generateKeyPair();
    const sessionKey = deriveSymKey(privateKey, params.proposer.publicKey);
    const session = (this.session = { topic: hashKey(sessionKey), symKey: sessionKey });
    const chain = `eip155:${this.chainId}`;
    const eip155 = {
      ...params.optionalNamespaces.eip155,
      chains: [chain],
      accounts: [`${chain}:${this.account.address}`],
    };
    const metadata = { name: 'Phone', description: '', url: 'https://example.org', icons: [] };
    const settled = {
      relay: RELAY,
      namespaces: { eip155 },
      controller: { publicKey, metadata },
      expiry: Math.floor(Date.now() / 1000) + 86_400,
    };
    this.waiting.set(session.topic, () =>
      this.send(session, { id: ++this.lastId, method: 'wc_sessionSettle', params: settled }),
    );
    this.send({ topic, symKey }, { id, result: { relay: RELAY, responderPublicKey: publicKey } });
    return params;
  }

  private relay(
    socket: WebSocketRoute,
    method: string,
    { topic, topics = [topic], message }: { topic: string; topics?: string[]; message: string },
  ): unknown {
    if (method === 'irn_batchFetchMessages') return { messages: [], hasMore: false };
    if (method === 'irn_publish') {
      this.published.set(topic, message);
      if (topic === this.session?.topic) void this.answer(this.session, message);
    }
    if (!/^irn_(batchS|s)ubscribe$/.test(method)) return true;
    for (const each of topics) {
      this.subscribers.set(each, socket);
      // After the reply that confirms the subscription.
      setImmediate(this.waiting.get(each) ?? (() => undefined));
      this.waiting.delete(each);
    }
    return topic ?? topics;
  }

  private async answer(session: { topic: string; symKey: string }, encoded: string) {
    const { id, method, params } = JSON.parse(decrypt({ symKey: session.symKey, encoded }));
    if (!method) return;
    this.heard.push(params.request?.method ?? method);
    if (params.request?.method !== 'personal_sign') return;
    const result = await this.account.signMessage({ message: { raw: params.request.params[0] } });
    this.send(session, { id, result });
  }

  private send({ topic, symKey }: { topic: string; symKey: string }, payload: object): void {
    const message = encrypt({ symKey, message: JSON.stringify({ jsonrpc: '2.0', ...payload }) });
    const params = { id: topic, data: { topic, message, publishedAt: Date.now() } };
    const notice = { id: ++this.lastId, jsonrpc: '2.0', method: 'irn_subscription', params };
    this.subscribers.get(topic)!.send(JSON.stringify(notice));
  }
}
