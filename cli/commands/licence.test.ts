import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Address, parseEther } from 'viem';
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { mintWrite } from '@/lib/write/tokenWrite';
import { addressFor, sendAs } from '@/sandbox/samples/sendAs';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { licenceServer, ORIGIN } from '@/test/licenceServer';
import { signet } from '@/test/signet';

const [OWNER, HOLDER] = [addressFor('Owner'), addressFor('Holder')];

let sandbox: Sandbox;
beforeAll(async () => void (sandbox = await startSandbox({ licences: true })));
afterEach(() => void vi.unstubAllEnvs());
afterAll(() => sandbox.stop());

function run(args: string, changes: Record<string, string> = {}) {
  const env = { ...sandbox.env, SIGNET_LICENCE_ORIGIN: ORIGIN, ...changes };
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  return signet(args.split(' '));
}

function newVoucherKey() {
  const key = generatePrivateKey();
  const address = privateKeyToAddress(key);
  const path = join(dirname(sandbox.env.SIGNET_LICENCE_SECRET_FILE!), address);
  writeFileSync(path, `${key.slice(2)}\n`);
  return { address, env: { SIGNET_LICENCE_VOUCHER_KEY_FILE: path } };
}

async function mintWith(env: Record<string, string>) {
  const { show, attester } = licenceServer({ ...sandbox, env: { ...sandbox.env, ...env } });
  const voucher = await show(HOLDER, sandbox.licences!.licences.first);
  return (lastHolder: Address | null) => {
    const { contract: to, data } = mintWrite(attester.contract, voucher, lastHolder);
    return sendAs(sandbox.chain.client, HOLDER, { to, data });
  };
}

test('an operator deploys, a token shows in a lookup, and the owner replaces the key', async () => {
  const { client } = sandbox.chain;
  const key = newVoucherKey();
  const deploy = `licence deploy --owner ${OWNER}`;
  expect(await run(`${deploy} --yes`, key.env)).toMatchObject({
    status: 1,
    text: expect.stringContaining('Send it the fee first'),
  });
  await client.setBalance({ address: key.address, value: parseEther('1') });
  expect(await run(deploy, key.env)).toMatchObject({
    status: 1,
    text: expect.stringContaining('Add --yes'),
  });
  expect(await client.getTransactionCount(key)).toBe(0);

  const { status, text } = await run(`${deploy} --yes`, key.env);
  expect(status).toBe(0);
  const deployed = { SIGNET_LICENCE_CONTRACT: /^SIGNET_LICENCE_CONTRACT=(.+)$/m.exec(text)![1]! };
  await (
    await mintWith({ ...key.env, ...deployed })
  )(null);
  expect((await run(`lookup ${HOLDER}`, deployed)).text).toContain(
    'Licence attested by signet.example.',
  );

  const next = { ...newVoucherKey().env, ...deployed };
  expect(await run('serve --port 0', next)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`takes the vouchers of ${key.address}`),
  });
  const renew = await mintWith(next);
  await expect(renew(HOLDER)).rejects.toThrow('reverted');
  const { to, data } = JSON.parse((await run('licence signer --json', next)).text);
  await sendAs(client, OWNER, { to, data });
  await renew(HOLDER);
});

test.each<[string, Record<string, string>, string]>([
  ['licence', {}, 'Say "signet licence deploy"'],
  ['licence deploy --yes', {}, '--owner takes'],
  [
    `licence deploy --yes --owner ${OWNER}`,
    { SIGNET_NETWORK: 'mainnet' },
    'The node is on chain 31337',
  ],
  [
    `licence deploy --yes --owner ${OWNER}`,
    { SIGNET_LICENCE_ORIGIN: '' },
    'SIGNET_LICENCE_ORIGIN is needed',
  ],
  ['serve --port 0', { SIGNET_LICENCE_ROOTS_DIR: '' }, 'SIGNET_LICENCE_ROOTS_DIR is needed'],
  ['serve --port 0', { SIGNET_LICENCE_CONTRACT: OWNER }, 'is not a licence token'],
  ['serve --port 0', { SIGNET_LICENCE_CONTRACT: REGISTRY_ADDRESS }, 'is not a licence token'],
])('"signet %s" with %o is a wrong call', async (args, changes, words) => {
  expect(await run(args, changes)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});
