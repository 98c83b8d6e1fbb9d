import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const SCRIPT_BYTES = 300_000;

/** Serves the least that a lookup could be: a script, three requests in turn, and then `answer`. */
export async function serveFloor(answer: string): Promise<{ url: string; stop: () => void }> {
  const work = `for (const step of [1, 2, 3]) await (await fetch('/ask/' + step)).text();
    document.body.textContent = ${JSON.stringify(answer)}; // `;
  const script = work + randomBytes(SCRIPT_BYTES).toString('hex');
  const replies: Record<string, [type: string, body: string]> = {
    '/': ['text/html', '<!doctype html><script type="module" src="/floor.js"></script>Wait…'],
    '/floor.js': ['text/javascript', script.slice(0, SCRIPT_BYTES)],
  };
  const server = createServer(({ url = '' }, response) => {
    const [type, body] = replies[url] ?? ['application/json', '{}'];
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}/`, stop: () => void server.close() };
}
