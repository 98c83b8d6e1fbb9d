import { afterAll, afterEach, expect, test } from 'vitest';
import type { Fault } from '@/sandbox/services/faults';
import { startServices } from '@/sandbox/services/startServices';
import { Gpg } from '@/test/gpg';
import { fetchKey } from './fetchKey';

const { url, keyserver, setFault, stop } = await startServices();
const gpg = new Gpg();
afterAll(() => Promise.all([stop(), gpg.dispose()]));
afterEach(() => setFault('keyserver'));
const fingerprint = await gpg.newKey();
await keyserver.publish(await gpg.export(fingerprint));

const ARMOR = Buffer.from('-----BEGIN PGP PUBLIC KEY BLOCK-----\n');

test('finds a key by fingerprint or key ID, however it is written', async () => {
  for (const id of [fingerprint, `0x${fingerprint.toLowerCase()}`, fingerprint.slice(-16)]) {
    const reply = await fetchKey(url, id);
    if (reply.status !== 'found') expect.unreachable(reply.status);
    expect((await gpg.run(['--show-keys'], reply.key)).text).toContain(fingerprint);
  }
});

test('calls an unknown key missing, a v6 one too', async () => {
  for (const digits of [16, 40, 64]) {
    expect(await fetchKey(url, 'A'.repeat(digits))).toEqual({ status: 'missing' });
  }
});

test.each<[Fault, string]>([
  ['429', 'rate-limited'],
  ['500', 'down'],
  ['html', 'down'],
  ['drop', 'down'],
  ['silence', 'silent'],
])('tells the fault %s as %s', async (fault, status) => {
  setFault('keyserver', fault);
  const timeoutMs = fault === 'silence' ? 100 : undefined;
  expect(await fetchKey(url, fingerprint, { timeoutMs })).toEqual({ status });
});

test('times out on a body that stalls', async () => {
  setFault('keyserver', () => new Response(new ReadableStream({ start: (c) => c.enqueue(ARMOR) })));
  expect(await fetchKey(url, fingerprint, { timeoutMs: 300 })).toEqual({ status: 'silent' });
});

test('stops reading a body that never ends', async () => {
  const chunk = Buffer.concat([ARMOR], 2 ** 16);
  setFault('keyserver', () => new Response(new ReadableStream({ pull: (c) => c.enqueue(chunk) })));
  expect(await fetchKey(url, fingerprint, { timeoutMs: 60_000 })).toEqual({ status: 'down' });
});

test('stops when its caller does', async () => {
  expect(await fetchKey(url, fingerprint, { signal: AbortSignal.abort() })).toEqual({
    status: 'silent',
  });
});
