import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { addProof } from '@/lib/commands/proofCommands';
import type { Check } from '@/lib/guide/check';
import { proofToken } from '@/lib/proofs/provider';
import { keyStatement } from '@/lib/text/statements';
import { Claimant } from '@/sandbox/samples/Claimant';
import { startSandbox, type Sandbox } from '@/sandbox/startSandbox';
import { Gpg } from '@/test/gpg';
import { SIGNET } from '@/test/signet';

const LONG_AGO = ['--faked-system-time', '20200101T000000!'];

let sandbox: Sandbox;
beforeAll(async () => void (sandbox = await startSandbox()));
afterAll(() => sandbox.stop());

function newComputer() {
  const gpg = new Gpg();
  onTestFinished(() => gpg.dispose());
  Object.assign(gpg.env, sandbox.env);
  const run = (args: string[], env: string[] = []) =>
    gpg.spawn('env', [...env, process.execPath, SIGNET, 'doctor', ...args]);
  async function doctor(args: string[] = [], env: string[] = []) {
    const { status, text } = await run([...args, '--json'], env);
    const { checks, next } = JSON.parse(text) as { checks: Check[]; next: string };
    expect(checks.map(({ id }) => id)).toEqual(['gpg', 'key', 'keyserver', 'claim', 'proofs']);
    const summary = `${checks.map((check) => check.status).join(' ')}: ${status}`;
    return { summary, next, text: checks.map(({ message }) => message).join('\n') };
  }
  return { gpg, run, doctor };
}

test('with no gpg, an old one or a broken one', async () => {
  const { gpg, doctor } = newComputer();
  const path = [`PATH=${gpg.home}`];
  const pretend = (script: string) =>
    writeFileSync(join(gpg.home, 'gpg'), `#!/bin/sh\n${script}`, { mode: 0o755 });
  expect(await doctor([], path)).toMatchObject({
    summary: 'todo unknown unknown unknown unknown: 1',
  });
  pretend('echo "gpg (GnuPG) 1.4.23"; echo "Home: ~/.gnupg"');
  const old = await doctor([], path);
  expect(old.summary).toBe('todo unknown unknown unknown unknown: 1');
  expect(old.text).toContain('GnuPG 1.4.23 is too old');
  pretend('exit 2');
  expect((await doctor([], path)).summary).toBe('unknown unknown unknown unknown unknown: 3');
});

test('its own commands lead from no key to all done, and offline it knows nothing', async () => {
  const { gpg, run, doctor } = newComputer();
  async function follow(summary: string, command: RegExp) {
    const result = await doctor();
    expect(result).toMatchObject({ summary, next: expect.stringMatching(command) });
    return result.next.startsWith('gpg') ? gpg.shell(result.next) : '';
  }
  await follow('ok todo todo todo todo: 1', /--quick-gen-key/);
  await follow('ok ok todo todo todo: 1', /curl -T/);
  expect((await doctor()).text).toContain('its email is not confirmed');
  const receipt = await follow('ok ok todo todo todo: 1', /curl -T/);
  await fetch(/http\S+/.exec(receipt)![0]);

  const fingerprint = /[0-9A-F]{40}/.exec(await gpg.shell('gpg --list-keys'))![0];
  const [owner, forger] = [new Claimant(sandbox.chain.client), new Claimant(sandbox.chain.client)];
  const signature = Buffer.from(await gpg.clearsign(fingerprint, keyStatement(owner.address)));
  const payload = { fingerprint, signature, key: await gpg.export(fingerprint) };
  await forger.attest(payload);
  await follow('ok ok ok todo todo: 1', /^signet serve/);
  expect((await run([])).text).toContain(
    `signet claim --address 0xYOUR_ADDRESS --fingerprint ${fingerprint}`,
  );
  await owner.attest(payload);
  await follow('ok ok ok ok todo: 1', /\/proofs/);

  const uri = sandbox.proofs.dns.setName('doctor.example', { txt: [['nothing yet']] });
  await gpg.shell(addProof(fingerprint, undefined, uri).sh);
  await follow('ok ok todo ok todo: 1', /--send-keys/);
  expect((await doctor()).text).toContain(`The proof ${uri} fails.`);
  sandbox.proofs.dns.setName('doctor.example', { serverFails: true });
  expect((await doctor()).summary).toBe('ok ok ok ok unknown: 3');
  sandbox.proofs.dns.setName('doctor.example', { txt: [[proofToken(fingerprint)]] });
  expect(await doctor()).toMatchObject({ summary: 'ok ok ok ok ok: 0', next: null });
  expect((await run([])).text).toMatch(/^ok +gpg +GnuPG[^]+All done\.\n$/);

  sandbox.services.setFault('keyserver', 'drop');
  const offline = await doctor(['--rpc', sandbox.servicesUrl]);
  sandbox.services.setFault('keyserver');
  expect(offline).toMatchObject({ summary: 'ok ok unknown unknown unknown: 3', next: null });
}, 180_000);

test('among several keys it takes one that works, and says what ails a named one', async () => {
  const { gpg, run, doctor } = newComputer();
  const expired = await gpg.newKey('Old <old@example.org>', { expiry: '1y', options: LONG_AGO });
  const good = await gpg.newKey('Good \x1b[31m<good@example.org>');
  const revoked = await gpg.newKey('Lost <lost@example.org>');
  await gpg.revoke(revoked);
  await sandbox.services.keyserver.publish(await gpg.export(good));

  const { text } = await run([]);
  expect(text).toMatch(new RegExp(`ok +key +The key ${good} .*name it: ${expired}, ${revoked}`));
  expect(text).not.toContain('\x1b');
  expect((await doctor([revoked.toLowerCase()])).text).toContain('was revoked');
  await gpg.shell((await doctor(expired.match(/.{4}/g)!)).next);
  expect((await doctor([expired])).summary).toBe('ok ok todo todo todo: 1');
  expect((await doctor(['A'.repeat(40)])).text).toContain('has no private key');
  expect(await run([good.slice(-16)])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('key ID'),
  });
}, 120_000);

test('its advice gives an email to a key that has only a name', async () => {
  const { gpg, doctor } = newComputer();
  await gpg.newKey('Only A Name');
  const before = await doctor();
  expect(before.text).toContain('this key has none');
  await gpg.shell(before.next.replace('you@', 'only-a-name@'));
  const receipt = await gpg.shell((await doctor()).next);
  await fetch(/http\S+/.exec(receipt)![0]);
  expect((await doctor()).summary).toBe('ok ok ok todo todo: 1');
});

test.each([
  ['alone', 'never', 1],
  ['with its primary key', '1y', 2],
])('its advice extends a signing subkey that expired %s', async (_, expiry, steps) => {
  const { gpg, doctor } = newComputer();
  const fingerprint = await gpg.newKey(undefined, { usage: 'cert', expiry, options: LONG_AGO });
  await gpg.run([...LONG_AGO, '--quick-add-key', fingerprint, 'ed25519', 'sign', '1y']);
  for (let step = 0; step < steps; step++) {
    const { summary, next } = await doctor();
    expect([summary, next]).toEqual([
      expect.stringMatching(/^ok todo/),
      expect.stringContaining('--quick-set-expire'),
    ]);
    await gpg.shell(next);
  }
  expect((await doctor()).summary).toBe('ok ok todo todo todo: 1');
  expect(await gpg.clearsign(fingerprint, 'It signs again')).toContain('END PGP SIGNATURE');
});

test('it leaves a missing, an empty and a used home as they were', async () => {
  const { gpg, doctor } = newComputer();
  const snapshot = () =>
    readdirSync(gpg.home, { recursive: true, encoding: 'utf8' }).map((name) => [
      name,
      statSync(join(gpg.home, name)).mtimeMs,
    ]);
  const options = ['--passphrase', 'never asked for'];
  await gpg.newKey('Locked <locked@example.org>', { options });
  await gpg.shell('gpgconf --kill all; while [ -e S.gpg-agent ]; do sleep 0.1; done');
  rmSync(join(gpg.home, 'trustdb.gpg'));
  mkdirSync(join(gpg.home, 'empty'), { mode: 0o700 });
  const before = snapshot();
  expect((await doctor()).summary).toBe('ok ok todo todo todo: 1');
  for (const home of ['empty', 'missing']) {
    const { summary } = await doctor([], [`GNUPGHOME=${join(gpg.home, home)}`]);
    expect(summary).toBe('ok todo todo todo todo: 1');
  }
  expect(snapshot()).toEqual(before);
}, 60_000);
