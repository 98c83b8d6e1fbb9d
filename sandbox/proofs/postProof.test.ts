import { afterAll, beforeAll, expect, test } from 'vitest';
import { checkProof } from '@/lib/proofs/checkProof';
import { proofToken } from '@/lib/proofs/provider';
import { PROVIDERS } from '@/lib/proofs/providers';
import { type Sandbox, startSandbox } from '../startSandbox';

const KEY = 'AB12'.repeat(10);

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await startSandbox();
});
afterAll(() => sandbox.stop());

const put = (uri: string, body: string) =>
  fetch(`${sandbox.servicesUrl}/proof?${new URLSearchParams({ uri })}`, { method: 'PUT', body });

test.each(PROVIDERS.flatMap(({ samples }) => samples))(
  '%s is posted and withdrawn',
  async (uri) => {
    const options = { mirrors: sandbox.services.mirrors, askKeyNamedHost: true };
    await put(uri, proofToken(KEY));
    expect((await checkProof(uri, KEY, options)).status).toBe('verified');
    await put(uri, '');
    expect((await checkProof(uri, KEY, options)).status).toBe('failed');
  },
);

test('a value that no provider knows is refused', async () => {
  expect((await put('xmpp:a@example.org', '')).status).toBe(400);
});
