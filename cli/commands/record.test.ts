import { createHash } from 'node:crypto';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { formatDate } from '@/lib/text/format';
import { registryCalls } from '@/sandbox/chain/registryCalls';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { KEYSTORE, Publisher } from '@/test/Publisher';

let sandbox: Sandbox, alice: Publisher;
const run = (args: string[], input?: string) =>
  alice.signet([...args, ...KEYSTORE, '--yes'], {}, input).ended;

beforeAll(async () => {
  sandbox = await startSandbox();
  alice = await Publisher.create(sandbox);
  await run(['claim']);
});
afterAll(() => Promise.all([sandbox.stop(), alice.gpg.dispose()]));

async function stored(name: string) {
  const { read } = registryCalls(sandbox.chain.client, alice.address);
  const [names, values] = await read('recordsOf', alice.address, 0n);
  return values[names.indexOf(`thurin.${name}`)];
}

test('a value that lacks its form, or holds a private key, is not paid for', async () => {
  alice.write('secret.asc', await alice.edit('--armor', '--export-secret-keys'));
  const before = await alice.sent();
  for (const [args, status, said] of [
    [['security'], 2, 'Give a VALUE'],
    [['security', 'x', '--clear'], 2, 'only one'],
    [['security', 'x', '--index', '3'], 2, 'no claim number 3'],
    [['canary', 'All is well'], 2, 'with a date in it'],
    [['releases', 'tool 1.0'], 2, 'lists releases'],
    [['my note', 'x'], 2, 'only letters'],
    [['org.example.note', 'x'.repeat(1025)], 2, 'limit is 1024'],
    [['private', '--file', 'secret.asc'], 1, 'private key'],
  ] as const) {
    expect(await run(['record', ...args]), args[0]).toMatchObject({
      status,
      stderr: expect.stringContaining(said),
    });
  }
  expect(await alice.sent()).toBe(before);
});

test('a signed canary is checked first, stored so that gpg verifies it, and cleared', async () => {
  alice.write('canary', 'As of 2026-01-31 I alone hold this key.\n');
  const canary = await alice.edit('--clearsign', '-o', '-', 'canary');
  const broken = await run(['record', 'canary', '--file', '-'], canary.replace('alone', 'also'));
  expect(broken).toMatchObject({ status: 1, stderr: expect.stringContaining('not a good one') });
  const cure = await alice.gpg.shell(/^ {2}(echo .*)/m.exec(broken.stderr)![1]!);
  expect((await run(['record', 'canary', '--file', '-'], cure)).status).toBe(0);
  expect((await alice.gpg.run(['--verify'], await stored('canary'))).stderr).toContain('Good sig');
  expect((await run(['record', 'canary', '--clear'])).status).toBe(0);
  expect(await stored('canary')).toBeUndefined();
});

test('a release is added from its checksum list, once', async () => {
  const releases = ['tool 1.0', 'tool 1.1', 'tool 1.1'];
  const before = await alice.sent();
  for (const name of releases) {
    alice.write('SHA256SUMS', name);
    expect((await run(['record', 'releases', name, '--file', 'SHA256SUMS'])).status).toBe(0);
  }
  expect(JSON.parse((await stored('releases'))!)).toEqual({
    v: 1,
    releases: ['tool 1.1', 'tool 1.0'].map((name) => ({
      name,
      sha256: createHash('sha256').update(name).digest('hex'),
      date: formatDate(new Date()),
    })),
  });
  expect(await alice.sent()).toBe(before + 2);
});

test('submit refuses a link that is cut, altered or holds no permission', async () => {
  const record = ['record', 'security', 'a@example.org'];
  const { stdout: permission } = await run([...record, '--permit']);
  const site = ['--address', alice.address, '--site', 'https://thurin.id', '--yes'];
  const { stdout: link } = await alice.signet([...record, ...site]).ended;
  for (const [given, said] of [
    [permission.replace('a@example', 'b@example'), 'not what its owner signed'],
    [permission.replace('"local"', '"sepolia"'), 'SIGNET_NETWORK=sepolia'],
    [link, 'holds no permission'],
    [link.slice(0, -9), 'not a whole sponsor link'],
  ]) {
    expect(await run(['submit', '-'], given)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(said!),
    });
  }
  expect(await stored('security')).toBeUndefined();
});
