import type { BrowserContext } from '@playwright/test';
import type { Sandbox } from '@/sandbox/startSandbox';

export const RPC_HOSTS = ['ethereum-rpc.publicnode.com', 'ethereum.reth.rs', 'eth.drpc.org'];
/** Not `sepolia.drpc.org`, which has left its free plan. */
export const SEPOLIA_HOSTS = [
  'ethereum-sepolia-rpc.publicnode.com',
  '11155111.rpc.thirdweb.com',
  'sepolia.gateway.tenderly.co',
];
export const KEYSERVER_HOST = 'keys.openpgp.org';

export const OUTAGES = ['refusal', 'silence', '429', 'html'] as const;
export type Outage = (typeof OUTAGES)[number];

/** Has the stand-ins answer the real hosts' URLs. Put a host in `outages` to cut it. */
export async function answerRealHosts(context: BrowserContext, sandbox: Sandbox) {
  const outages = new Map<string, Outage>();
  const asked: string[] = [];
  const nodes = sandbox.chain.network.name === 'sepolia' ? SEPOLIA_HOSTS : RPC_HOSTS;
  const headers = { 'access-control-allow-origin': '*' };
  await context.route(
    (url) => url.hostname !== '127.0.0.1',
    async (route) => {
      const request = route.request();
      const { host, pathname, search } = new URL(request.url());
      asked.push(host);
      const outage = outages.get(host);
      if (outage === 'silence') return;
      if (outage === '429')
        return route.fulfill({ status: 429, headers, body: 'Too Many Requests' });
      if (outage === 'html')
        return route.fulfill({ headers, contentType: 'text/html', body: '<h1>Sign in</h1>' });
      const standIn =
        host === KEYSERVER_HOST
          ? sandbox.servicesUrl + pathname + search
          : nodes.includes(host) && sandbox.rpcUrl;
      if (outage || !standIn) return route.abort('connectionrefused');
      const reply = await fetch(standIn, {
        method: request.method(),
        body: request.postData(),
        headers: { 'content-type': 'application/json' },
      });
      const contentType = reply.headers.get('content-type') ?? undefined;
      return route.fulfill({
        status: reply.status,
        headers,
        contentType,
        body: await reply.text(),
      });
    },
  );
  return { outages, asked };
}
