import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { checkProof } from '@/lib/proofs/checkProof';
import { proofToken } from '@/lib/proofs/provider';
import { CHECKED_PROVIDERS } from '@/lib/proofs/providers';
import { type Sandbox, startSandbox } from '../startSandbox';

const KEY = 'AB12'.repeat(10);

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await startSandbox();
});
afterAll(() => sandbox.stop());

const put = (uri: string, body: string) =>
  fetch(`${sandbox.servicesUrl}/proof?${new URLSearchParams({ uri })}`, { method: 'PUT', body });

test.each(CHECKED_PROVIDERS.flatMap(({ samples }) => samples))(
  '%s is posted and withdrawn',
  async (uri) => {
    const options = {
      mirrors: sandbox.services.mirrors,
      keyserverUrl: sandbox.servicesUrl,
      pgp: { describeKeys },
      askKeyNamedHost: true,
    };
    const statusAfter = async (text: string) => {
      const instead = (await (await put(uri, text)).text()).trim();
      return (await checkProof(instead || uri, KEY, options)).status;
    };
    expect(await statusAfter(proofToken(KEY))).toBe('verified');
    expect(await statusAfter('')).toBe('failed');
  },
);

test('a value that Signet asks nobody about is refused', async () => {
  expect((await put('xmpp:a@example.org', '')).status).toBe(400);
});
