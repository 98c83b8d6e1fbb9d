// Runs the examples of docs/using-a-key.md as they are written.
import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { Gpg } from './gpg';
import { type Signer, Signers } from './Signers';
import { SIGNET } from './signet';
import { SSHD, startSshd, USER } from './Sshd';

const PAGE = readFileSync(join(import.meta.dirname, '../docs/using-a-key.md'), 'utf8');

let sandbox: Sandbox, people: Signers, alice: Signer, signet: string;
const sender = new Gpg();
beforeAll(async () => {
  sandbox = await startSandbox();
  people = new Signers(sandbox);
  alice = await people.add('alice');
  const flags = `SIGNET_RPC_URLS=${sandbox.rpcUrl} SIGNET_KEYSERVER_URL=${sandbox.servicesUrl}`;
  signet = `/usr/bin/env ${flags} "${process.execPath}" "${SIGNET}"`;
});
afterAll(() => Promise.all([sandbox.stop(), people.gpg.dispose(), sender.dispose()]));

function blocksUnder(heading: string) {
  const section = PAGE.split('\n## ').find((each) => each.startsWith(heading))!;
  return [...section.matchAll(/```\w+\n([^`]+)```/g)].map(([, block]) => block!);
}

const follow = (gpg: Gpg, script: string) =>
  gpg.shell(`set -e; cd '${sender.home}'; signet() { ${signet} "$@"; }\n${script}`);

test('gpg imports the key', async () => {
  await follow(sender, blocksUnder('Get a key')[0]!);
  expect(await sender.shell('gpg --list-keys')).toContain(alice.fingerprint);
});

test('gpg decrypts a file and a message', async () => {
  const [encrypt, decrypt] = blocksUnder('Encrypt a file');
  const report = randomBytes(300_000);
  writeFileSync(join(sender.home, 'report.pdf'), report);
  await follow(sender, encrypt!);
  expect(await follow(people.gpg, decrypt!)).toBe('The door code is 4711.\n');
  expect(readFileSync(join(sender.home, 'received.pdf')).equals(report)).toBe(true);
});

test.skipIf(!SSHD)('sshd lets the holder in, until the claim is revoked', async () => {
  const { gpg } = people;
  const [config, holder] = blocksUnder('Let someone log in');
  const sshd = await startSshd(
    gpg,
    config!
      .replace(/deploy|nobody/g, USER)
      .replace('/usr/local/bin/signet', signet)
      .replace(/0xA11CE\w+/, alice.owner.address),
  );
  onTestFinished(sshd.stop);
  const setUp = holder!.replaceAll('FINGERPRINT', alice.fingerprint);
  await gpg.shell(`set -e\n${setUp}\nssh-add -L`);
  const logIn = () => gpg.shell(`${setUp.trim().split('\n').at(-1)}\n${sshd.ssh} echo in`);

  await expect(logIn(), 'before the subkey is published').rejects.toThrow('Permission denied');
  await sandbox.services.keyserver.publish(await gpg.export(alice.fingerprint));
  expect(await logIn()).toBe('in\n');
  await alice.owner.revoke(0, 'retired');
  await expect(logIn()).rejects.toThrow('Permission denied');
});
