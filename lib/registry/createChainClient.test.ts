import { concat, encodeErrorResult, parseAbi, size, toHex } from 'viem';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { startChain } from '@/sandbox/chain/startChain';
import { FAULTS } from '@/sandbox/services/faults';
import type { Handler } from '@/sandbox/services/handler';
import { listen } from '@/sandbox/services/listen';
import { fakeFingerprint } from '@/test/fakePayload';
import { describeRevert } from './advice';
import { createChainClient } from './createChainClient';
import { readClaims } from './readClaims';
import { readOne } from './readTogether';
import { keyBytesOf } from './views';

const chain = await startChain();
afterAll(chain.stop);
const owner = chain.accounts[0]!;
const clientOf = (...rpcUrls: string[]) =>
  createChainClient({ ...chain, rpcUrls }, { timeoutMs: 1500 });

async function node(handler: Handler) {
  const requests: Request[] = [];
  const { url, stop } = await listen((request) => {
    requests.push(request.clone());
    return handler(request);
  });
  onTestFinished(stop);
  return { url, stop, requests };
}
const healthy: Handler = async (request) =>
  fetch(chain.rpcUrl, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: await request.text(),
  });
const rpcError =
  (code: number, message: string, status = 200): Handler =>
  () =>
    Response.json({ jsonrpc: '2.0', id: 1, error: { code, message } }, { status });

test.each(
  Object.entries<Handler>({
    ...FAULTS,
    'a 403': rpcError(-32602, 'Archive requests require a personal token', 403),
    'a refusal in JSON': rpcError(-32046, 'Cannot fulfill request'),
    'an internal error': rpcError(-32603, 'Internal error'),
    'a missing method': rpcError(-32601, 'Method not found'),
    'JSON with no result': () => Response.json({ hello: 'there' }),
    'a body that stalls': () =>
      new Response(new ReadableStream({ start: (body) => body.enqueue(Buffer.from('{')) })),
  }),
)('passes over a node after %s, and does not ask it first again', async (_, fault) => {
  const bad = await node(fault);
  const client = clientOf(bad.url, chain.rpcUrl);
  expect(await readClaims(client, owner)).toEqual([]);
  expect(await client.getChainId()).toBe(31_337);
  expect(bad.requests).toHaveLength(1);
});

test('passes over a node that refuses connections', async () => {
  const gone = await node(healthy);
  await gone.stop();
  expect(await clientOf(gone.url, chain.rpcUrl).getChainId()).toBe(31_337);
});

test('gives up on a dead chain after few tries, and recovers', async () => {
  let handler: Handler = FAULTS['500'];
  const [failing, silent] = [await node((request) => handler(request)), await node(FAULTS.silence)];
  const client = clientOf(failing.url, silent.url);
  await expect(readClaims(client, owner)).rejects.toThrow();
  expect([failing.requests.length, silent.requests.length]).toEqual([2, 1]);
  handler = healthy;
  expect(await readClaims(client, owner)).toEqual([]);
});

test('takes a revert as the answer', async () => {
  const second = await node(healthy);
  const client = clientOf(chain.rpcUrl, second.url);
  await expect(
    client.call({ to: client.chain.contracts!.multicall3!.address, data: '0x00' }),
  ).rejects.toThrow(/revert/);
  const error = await readOne(client, keyBytesOf({ owner, index: 0 })).catch(
    (thrown: unknown) => thrown,
  );
  expect(describeRevert(error)?.cause).toContain('no claim number 0');
  expect(second.requests).toEqual([]);
});

test('sends no batches, and caches no block number', async () => {
  const { url, requests } = await node(healthy);
  const client = clientOf(url);
  const [before] = await Promise.all([client.getBlockNumber(), client.getChainId()]);
  await chain.client.mine({ blocks: 1 });
  expect(await client.getBlockNumber()).toBe(before + 1n);
  for (const request of requests) expect(await request.json()).toHaveProperty('method');
});

test('goes to a host that a contract names only when told that it may', async () => {
  const gateway = await node(() => new Response(null, { status: 404 }));
  const to = fakeFingerprint(3668);
  const lookup = encodeErrorResult({
    abi: parseAbi(['error OffchainLookup(address, string[], bytes, bytes4, bytes)']),
    args: [to, [gateway.url], '0x', '0x00000000', '0x'],
  });
  // Code that reverts with the bytes after it.
  const bytecode = concat(['0x61', toHex(size(lookup), { size: 2 }), '0x80600a5f395ffd', lookup]);
  await chain.client.setCode({ address: to, bytecode });
  await expect(createChainClient(chain).call({ to, data: '0x01' })).rejects.toThrow();
  expect(gateway.requests).toHaveLength(0);
  await expect(
    createChainClient(chain, { ccipRead: true }).call({ to, data: '0x01' }),
  ).rejects.toThrow();
  expect(gateway.requests).toHaveLength(1);
});
