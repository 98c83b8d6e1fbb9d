import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { createChainClient } from '@/lib/registry/createChainClient';
import { readClaims } from '@/lib/registry/readClaims';
import { NETWORKS } from '@/lib/settings/networks';
import { keyStatement } from '@/lib/text/statements';
import { listen } from '@/sandbox/services/listen';
import { sendAs } from '@/sandbox/samples/sendAs';
import { startSandbox } from '@/sandbox/startSandbox';
import { casePath, CASES_DATE, CLAIMS } from './cases';
import { fakeFingerprint } from './fakePayload';
import { type InstalledPackage, installPackage } from './installPackage';
import { compile, examplesIn, realHostsAnsweredBy, runNode } from './libraryExamples';
import { Signers } from './Signers';
import { startSignet } from './startSignet';

let installed: InstalledPackage;
beforeAll(async () => {
  if (process.env.INSTALL_FROM !== 'git') execFileSync(process.execPath, ['scripts/build.mjs']);
  installed = await installPackage();
}, 1_800_000);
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
    const wanted =
      /^(dist\/(cli\/|lib\/|web\/|contracts\.json$)|(package\.json|README\.md|LICENSE)$)/;
    const unwanted =
      /\.(map|node|tsx|sol|nft\.json)$|(?<!^dist\/lib\/.*\.d)\.ts$|\.test\.|\/\.next\/cache\/|\/(sharp|@img)\/|\/\.env/;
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

describe('the installed library', () => {
  const textOf = (path: string) => readFileSync(join(installed.root, path), 'utf8');
  const evaluate = (code: string) => runNode(installed.project, '--input-type=module', '-e', code);

  test('needs viem and OpenPGP.js alone, holds no copy of either, and has types that stand alone', () => {
    const texts = installed.files
      .filter((path) => path.startsWith('dist/lib/'))
      .map(textOf)
      .join('\n');
    const imports = texts.matchAll(/^(?:import|export|})[^"'\n]* from ["']([^."'][^"'/]*)/gm);
    expect(new Set([...imports].map(([, name]) => name))).toEqual(new Set(['viem', 'openpgp']));
    const bundled = /^\/\/ (sandbox|cli|app|components|node_modules\/(viem|openpgp|react|next))\//m;
    expect(bundled.exec(texts)?.[0]).toBeUndefined();
    expect(textOf('dist/lib/index.d.ts').match(/(?<=^\w.*)from .*|import\(.*/gm)).toEqual(
      Array(2).fill("from './library/api.js';"),
    );
  });

  test('does nothing at import, and is all that can be imported', async () => {
    const printed = await evaluate(`
      globalThis.fetch = globalThis.setTimeout = globalThis.setInterval = () => process.exit(1);
      const before = new Set(Reflect.ownKeys(globalThis));
      await import('signet-pgp');
      const inside = await import('signet-pgp/dist/lib/index.js').catch(({ code }) => code);
      console.log(Object.keys(globalThis).filter((name) => !before.has(name)), inside);`);
    expect(printed).toBe('[] ERR_PACKAGE_PATH_NOT_EXPORTED\n');
  });

  test('has an example for each export, and these and the page’s type-check and run', async () => {
    const sandbox = await startSandbox({ chainId: 1 });
    const people = new Signers(sandbox);
    onTestFinished(async () => void (await Promise.all([sandbox.stop(), people.gpg.dispose()])));
    const { gpg } = people;
    const { project } = installed;
    const alice = await people.add('alice');
    await people.add('bob', { claimed: false });
    const page = readFileSync('docs/library.md', 'utf8');
    await gpg.shell(`cd '${project}'\n${examplesIn(page, 'sh').join('')}`);
    const files = {
      'statement.asc': await gpg.clearsign(alice.fingerprint, keyStatement(alice.owner.address)),
      'key.asc': await gpg.export(alice.fingerprint),
      'message.asc': await gpg.clearsign(alice.fingerprint, 'Hello'),
      'app.zip': 'App',
      'app.zip.sig': await people.detach('App', alice),
    };
    for (const [name, content] of Object.entries(files))
      writeFileSync(join(project, name), content);

    const declarations = textOf('dist/lib/index.d.ts');
    const documented = /@example[^]+?\*\/\nexport declare \w+ (\w+)/g;
    const names = [...declarations.matchAll(documented)].map(([, name]) => name);
    const exported = await evaluate(`console.log(Object.keys(await import('signet-pgp')).join())`);
    expect(names.sort().join()).toBe(exported.trim());

    const examples = [...examplesIn(declarations), ...examplesIn(page)].map((code) =>
      code.replace(/0xa11ce0+/, alice.owner.address),
    );
    const misuse = `import { lookUp } from 'signet-pgp';
      // @ts-expect-error
      (await lookUp({ query: '' })).claims[0].status === 'fine';`;
    await compile(project, { ...Object.fromEntries(examples.entries()), misuse });
    // One process, since starting each costs more than running it.
    const all = examples.map((_, at) => `await import('./${at}.mjs');`).join("console.log('---');");
    const hosts = realHostsAnsweredBy(sandbox);
    const output = await runNode(project, '--import', hosts, '--input-type=module', '-e', all);
    const decrypted = output
      .split('\n---\n')
      .map(async (text) =>
        text.startsWith('-----BEGIN') ? (await gpg.run(['--decrypt'], text)).text : text,
      );
    const printed = await Promise.all(decrypted);
    expect(printed).toEqual([
      alice.fingerprint,
      'good',
      'good',
      expect.stringMatching(/^\[ 'bob <bob@example.org>' ] 0xFa69\w+ 0x\w{1000,}$/),
      'The door code is 4711.',
      expect.stringContaining('etherscan.io/address/0xFa69'),
      '3',
      `${alice.owner.address} ${alice.fingerprint}`,
      'good',
      expect.stringMatching(/^good: Signed by alice\.eth/),
      'See you at six.',
      expect.stringMatching(/^{"chainId":1,/),
      expect.stringMatching(/^refused There is no verified claim/),
    ]);

    const { to, data } = JSON.parse(printed.at(-2)!);
    const bob = /0xb0b0+/.exec(page)![0] as `0x${string}`;
    await sendAs(sandbox.chain.client, bob, { to, data });
    const flags = ['--rpc', sandbox.rpcUrl, '--keyserver', sandbox.servicesUrl];
    expect(await runNode(project, installed.signet, 'lookup', bob, ...flags)).toMatch(
      /^Verified claim/,
    );
  });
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
