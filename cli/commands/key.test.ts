// `signet key` and `signet encrypt`, which choose and refuse alike.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { type Signer, Signers } from '@/test/Signers';
import { SIGNET, signet } from '@/test/signet';

let sandbox: Sandbox, people: Signers, alice: Signer;
beforeAll(async () => {
  sandbox = await startSandbox({ samples: true });
  for (const [name, value] of Object.entries(sandbox.env)) vi.stubEnv(name, value);
  people = new Signers(sandbox);
  alice = await people.add('alice');
  await people.add('signs-only', { algorithm: 'ed25519' });
  await people.gpg.run(['--quick-add-key', alice.fingerprint, 'ed25519', 'auth']);
  await people.gpg.run(['--quick-add-uid', alice.fingerprint, 'command="id" <x@example.org>']);
  await sandbox.services.keyserver.publish(await people.gpg.export(alice.fingerprint));
});
afterEach(() => sandbox.services.setFault('keyserver'));
afterAll(() => Promise.all([sandbox.stop(), people.gpg.dispose()]));

const decrypt = async (message: string | Uint8Array) =>
  (await people.gpg.run(['--decrypt'], message)).text;

test('key prints the key alone, and names it on standard error', async () => {
  const { status, text, stderr } = await signet(['key', '-'], 'alice.eth\n');
  expect(status).toBe(0);
  expect((await people.gpg.run(['--show-keys'], text)).text).toContain(alice.fingerprint);
  expect(stderr).toMatch(
    `Using the key ${alice.fingerprint}, which alice.eth (${alice.owner.address})`,
  );
  expect(stderr).toMatch(/^Warning: .* under 7 days old/m);
  const spaced = alice.fingerprint.match(/.{4}/g)!;
  expect(JSON.parse((await signet(['key', ...spaced, '--json'])).text)).toEqual({
    fingerprint: alice.fingerprint,
    owner: alice.owner.address,
    claimedAt: expect.stringMatching(/^20.*Z$/),
    message: stderr.split('\n')[0],
    warnings: [expect.stringContaining('under 7 days old')],
    armored: text,
  });
});

test('key --ssh prints gpg’s line, and no text from the key', async () => {
  const theirs = await people.gpg.run(['--export-ssh-key', alice.fingerprint]);
  const line = theirs.text.replace(/ openpgp:0x\w+\n$/, '');
  expect(await signet(['key', '--ssh', 'alice.eth'])).toMatchObject({
    status: 0,
    text: `${line}\n`,
  });
  const { text } = await signet(['key', '--ssh', '--json', alice.fingerprint.slice(-16)]);
  expect(JSON.parse(text).ssh).toEqual([line]);
});

const REFUSALS: [string[], number, RegExp][] = [
  [['key', 'revoked-key.eth'], 1, /The key was revoked on .* Ask the person which key/],
  [['key', '--ssh', 'stolen-key.eth'], 1, /is in doubt.* marked it compromised/],
  [['encrypt', 'forger.eth'], 1, /no verified claim.* nothing stored here holds up/],
  [['encrypt', 'nobody.eth'], 1, /no address in ENS/],
  [['key', '--ssh', 'signs-only.eth'], 1, /no authentication subkey .* Ask its holder/],
  [['encrypt', 'signs-only.eth'], 1, /no encryption subkey .* Ask its holder/],
  [['key', 'alice@example.org'], 2, /cannot be searched by email/],
  [['encrypt', `0x${'ab'.repeat(32)}`], 2, /may be a wallet’s private key/],
  [['encrypt'], 2, /Give whom to encrypt to/],
  [['encrypt', 'alice.eth', 'no-such-file'], 2, /there is no such file/],
  [['encrypt', 'alice.eth', '--output', 'no/such/folder'], 2, /its folder does not exist/],
];

test.each(REFUSALS)('%j prints nothing, and exits with %i', async (args, status, words) => {
  const stderr = expect.stringMatching(words);
  expect(await signet(args, 'Secret')).toMatchObject({ status, text: '', stderr });
});

test('an outage is no answer, unless --stored-only does without the keyserver', async () => {
  const noChain = await signet(['key', 'alice.eth', '--rpc', `${sandbox.servicesUrl}/none`]);
  expect(noChain).toMatchObject({ status: 3, text: '' });
  sandbox.services.setFault('keyserver', '500');
  expect(await signet(['encrypt', 'alice.eth'], 'Hi')).toMatchObject({
    status: 3,
    text: '',
    stderr: expect.stringContaining('add --stored-only'),
  });
  const asked = people.watchKeyserver();
  const { stdout, stderr } = await signet(['encrypt', 'alice.eth', '--stored-only'], 'Hi');
  expect([await decrypt(stdout), asked]).toEqual(['Hi', []]);
  expect(stderr).toContain('Warning: The keyserver was not asked');
});

describe('encrypt', () => {
  const contentsOf = (folder: string) =>
    Object.fromEntries(
      readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
    );

  test('--json holds the message, unless that goes to a file', async () => {
    const inline = JSON.parse((await signet(['encrypt', 'alice.eth', '--json'], 'Zoë\r\n')).text);
    expect(await decrypt(inline.armored)).toBe('Zoë\r\n');
    const packets = await people.gpg.run(['--list-packets'], inline.armored);
    expect(packets.text).toContain(`keyid ${inline.subkey.slice(-16)}`);

    const folder = people.folder({ in: 'Hi', old: 'Old' });
    symlinkSync('old', join(folder, 'out'));
    const args = ['encrypt', 'alice.eth', 'in', '--output', 'out', '--armor', '--json'];
    expect(JSON.parse((await signet(args, '', folder)).text)).toEqual({ ...inline, armored: null });
    expect(lstatSync(join(folder, 'out')).isSymbolicLink()).toBe(true);
    expect(await decrypt(contentsOf(folder).old!)).toBe('Hi');
  });

  test('loses no file to a refusal, or to being named twice', async () => {
    const files = { in: 'Hi', out: 'Old' };
    const folder = people.folder(files);
    expect((await signet(['encrypt', 'forger.eth', 'in', '-o', 'out'], '', folder)).status).toBe(1);
    expect(await signet(['encrypt', 'alice.eth', 'in', '-o', './in'], '', folder)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('the very file that is read'),
    });
    expect(contentsOf(folder)).toEqual(files);
  });

  test.skipIf(!existsSync('/dev/full'))('says that the disk is full', async () => {
    const command = `echo Hi | '${process.execPath}' '${SIGNET}' encrypt alice.eth`;
    for (const way of ['>', '--output']) {
      expect(await people.gpg.spawn('sh', ['-c', `${command} ${way} /dev/full`])).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/\nCannot write .*(disk is full|no space left).*\n$/),
      });
    }
  });

  test('writes before its input ends, and after Ctrl-C leaves the old file alone', async () => {
    const cwd = people.folder({ out: 'Old' });
    const child = spawn(process.execPath, [SIGNET, 'encrypt', 'alice.eth', '-o', 'out'], { cwd });
    child.stdin.on('error', () => undefined).write(Buffer.alloc(2 ** 21));
    const written = () => Object.values(contentsOf(cwd)).join('').length;
    await expect.poll(written, { timeout: 60_000 }).toBeGreaterThan(2 ** 19);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect(contentsOf(cwd)).toEqual({ out: 'Old' });
  });
});
