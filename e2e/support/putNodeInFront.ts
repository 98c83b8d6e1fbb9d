import type { BrowserContext } from '@playwright/test';
import type { Sandbox } from '@/sandbox/startSandbox';
import { answerAs, type Node } from '@/test/nodes';

/** Has `node` answer the pages in the sandbox chain's place. The wallet still talks to the chain. */
export async function putNodeInFront(context: BrowserContext, sandbox: Sandbox, node: Node) {
  await context.route(
    (url) => url.origin === sandbox.rpcUrl,
    async (route) =>
      route.fulfill({
        headers: { 'access-control-allow-origin': '*' },
        contentType: 'application/json',
        body: await answerAs(node, route.request().postData()!),
      }),
  );
}
