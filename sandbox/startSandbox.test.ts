import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { createChainClient } from '@/lib/registry/createChainClient';
import { readClaims } from '@/lib/registry/readClaims';
import { parseSettings } from '@/lib/settings/parseSettings';
import { listen } from './services/listen';
import { startSandbox } from './startSandbox';

const answers = (url: string) =>
  fetch(url).then(
    () => true,
    () => false,
  );

test.each([
  [undefined, 'sandbox', 31_337],
  [1, 'mainnet', 1],
])('with chain ID %s its settings lead to it, until it stops', async (chainId, name, expected) => {
  const { env, rpcUrl, servicesUrl, chain, stop } = await startSandbox({ chainId });
  onTestFinished(stop);
  const settings = parseSettings(env);
  expect(settings).toMatchObject({ network: { name }, keyserverUrl: servicesUrl });
  const client = createChainClient(settings);
  expect(await client.getChainId()).toBe(expected);
  expect(await readClaims(client, chain.accounts[0]!)).toEqual([]);
  const preflight = await fetch(rpcUrl, { method: 'OPTIONS', headers: { origin: servicesUrl } });
  expect(preflight.headers.get('access-control-allow-origin')).toBe('*');
  await stop();
  expect([await answers(rpcUrl), await answers(servicesUrl)]).toEqual([false, false]);
});

test('says so when the chain cannot have its port', async () => {
  const { url, stop } = await listen(() => new Response());
  onTestFinished(stop);
  await expect(startSandbox({ chainPort: Number(new URL(url).port) })).rejects.toThrow(
    'did not start',
  );
});

test('anvil does not outlive a process that is killed outright', async () => {
  const script = `import('./sandbox/chain/spawnAnvil.ts')
    .then(({ spawnAnvil }) => spawnAnvil(0, 1)).then(({ url }) => console.log(url))`;
  const parent = spawn(process.execPath, ['--import', 'tsx', '-e', script]);
  const url = String((await once(parent.stdout, 'data'))[0]).trim();
  expect(await answers(url)).toBe(true);
  parent.kill('SIGKILL');
  await expect.poll(() => answers(url), { timeout: 30_000 }).toBe(false);
});
