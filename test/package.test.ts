import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { createChainClient } from '@/lib/registry/createChainClient';
import { readClaims } from '@/lib/registry/readClaims';
import { NETWORKS } from '@/lib/settings/networks';
import { listen } from '@/sandbox/services/listen';
import { casePath, CASES_DATE, CLAIMS } from './cases';
import { fakeFingerprint } from './fakePayload';
import { type InstalledPackage, installPackage } from './installPackage';
import { startSignet } from './startSignet';

let installed: InstalledPackage;
beforeAll(async () => {
  execFileSync(process.execPath, ['scripts/build.mjs']);
  installed = await installPackage();
}, 600_000);
afterAll(() => installed.dispose());

const run = (...args: string[]) =>
  spawnSync(installed.signet, args, { cwd: tmpdir(), encoding: 'utf8' });
const answers = (url: string) =>
  fetch(url).then(
    () => true,
    () => false,
  );
const portOf = (url: string) => Number(new URL(url).port);

async function start(args: string[], env?: Record<string, string>) {
  const running = await startSignet(installed.signet, args, env);
  onTestFinished(async () => void (await running.stop()));
  return running;
}

async function takenPort() {
  const { url, stop } = await listen(() => new Response());
  onTestFinished(stop);
  return portOf(url);
}

describe('the tarball', () => {
  test('holds what runs and no more', () => {
    const wanted = /^(dist\/(cli\/|web\/|contracts\.json$)|(package\.json|README\.md|LICENSE)$)/;
    const unwanted =
      /\.(map|node|tsx?|sol|nft\.json)$|\.test\.|\/\.next\/cache\/|\/(sharp|@img)\/|\/\.env/;
    expect(installed.files).toContain('dist/web/server.js');
    expect(installed.files.filter((path) => !wanted.test(path) || unwanted.test(path))).toEqual([]);
  });

  test('names no path of the machine that built it', () => {
    // A root as short as /app is part of many other paths, so it must be the start of one.
    const root = process.cwd().replace(/\W/g, '\\$&');
    const mention = new RegExp(`(["'\` ]|file://)${root}["'\`/]`);
    const naming = installed.files
      .filter((path) => !path.startsWith('dist/web/node_modules/'))
      .filter((path) => mention.test(readFileSync(join(installed.root, path), 'latin1')));
    expect(naming).toEqual([]);
  });

  test('brings no compiler or bundler with it', () => {
    const beside = readdirSync(join(installed.root, '..')).filter((name) => !name.startsWith('.'));
    expect(beside.filter((name) => /^(solc|next|esbuild|typescript)$/.test(name))).toEqual([]);
  });

  test.each(readdirSync('cli/commands').filter((name) => /^\w+\.ts$/.test(name)))(
    'loads the command in %s',
    (file) => {
      const name = file.replace('.ts', '');
      expect(run(name, '--help')).toMatchObject({
        status: 0,
        stdout: expect.stringContaining(`signet ${name}`),
      });
    },
  );
});

// This curve needs a package that OpenPGP.js loads only at run time.
test('the installed command reads, trims and verifies a secp256k1 key', () => {
  const { address, signature, key, fingerprint } = CLAIMS.find(({ name }) => name === 'secp256k1')!;
  const at = ['--at', CASES_DATE.toISOString()];
  const files = ['--signature', casePath(signature), '--key', casePath(key)];
  expect(run('inspect', casePath(key), '--json', ...at).stdout).toContain(fingerprint);
  expect(run('trim', casePath(key), '--armor', ...at).stdout).toContain('PUBLIC KEY BLOCK');
  const { stdout } = run('verify', '--address', address, ...files, '--json', ...at);
  expect(JSON.parse(stdout)).toMatchObject({ verdict: 'verified', fingerprint });
});

describe('signet serve', () => {
  test('serves the app on loopback whatever HOSTNAME is, and stops on SIGTERM', async () => {
    const { urls, stop } = await start(['serve', '--port', '0'], { HOSTNAME: '127.0.0.2' });
    const [url] = urls as [string];
    expect(url).toContain('//127.0.0.1:');
    const html = await (await fetch(url)).text();
    const assets = html.match(/\/_next\/static\/[\w./~-]+/g)!;
    for (const asset of new Set(assets)) expect((await fetch(url + asset)).status).toBe(200);
    expect(await stop('SIGTERM')).toBe(0);
    expect(await answers(url)).toBe(false);
  });

  test('says what is wrong with a port, a host or a setting', async () => {
    const port = String(await takenPort());
    await expect(start(['serve', '--port', port])).rejects.toThrow(`2: Port ${port}, needed`);
    await expect(start(['serve', '--port', '70000'])).rejects.toThrow('2: --port takes');
    await expect(start(['serve', '--host', ''])).rejects.toThrow('2: --host takes');
    await expect(start(['serve'], { SIGNET_NETWORK: 'moon' })).rejects.toThrow('2: SIGNET_NETWORK');
    const keyed = { SIGNET_SERVER_RPC_URLS: 'node.example/key' };
    await expect(start(['serve'], keyed)).rejects.toThrow('2: SIGNET_SERVER_RPC_URLS');
  });
});

describe('signet demo', () => {
  test.each(['SIGINT', 'SIGTERM', 'SIGKILL'] as const)(
    'runs every part until %s',
    async (signal) => {
      const { urls, stop } = await start(['demo', '--port', '0'], { SIGNET_NETWORK: 'moon' });
      const [app, chain, keyserver] = urls as [string, string, string];
      expect(await (await fetch(app)).text()).toContain(chain);
      const client = createChainClient({ network: NETWORKS.sandbox, rpcUrls: [chain] });
      expect(await readClaims(client, fakeFingerprint(1))).toEqual([]);
      expect(await (await fetch(keyserver)).text()).toContain('Sandbox keyserver');

      expect(await stop(signal)).toBe(signal === 'SIGKILL' ? null : 0);
      const stillUp = () => Promise.all([app, chain, keyserver].map(answers));
      await expect.poll(stillUp, { timeout: 30_000 }).toEqual([false, false, false]);
    },
  );

  test('names a taken port, whichever of its three it is', async () => {
    const port = await takenPort();
    for (const offset of [0, 1, 2]) {
      await expect(start(['demo', '--port', String(port - offset)])).rejects.toThrow(
        /2: Port \d+, needed for .* is already in use/,
      );
    }
  });
});
