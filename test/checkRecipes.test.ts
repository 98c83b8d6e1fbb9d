// Runs the recipes of docs/check.md as they are written.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { GitRepository } from './GitRepository';
import { type Signer, Signers } from './Signers';
import { SIGNET } from './signet';

const PAGE = readFileSync(join(import.meta.dirname, '../docs/check.md'), 'utf8');

let sandbox: Sandbox, people: Signers, alice: Signer, bob: Signer, mallory: Signer;
beforeAll(async () => {
  sandbox = await startSandbox();
  people = new Signers(sandbox);
  alice = await people.add('alice');
  bob = await people.add('bob');
  mallory = await people.add('mallory');
});
afterAll(() => Promise.all([sandbox.stop(), people.gpg.dispose()]));

/** The exit status of each script under a heading. */
async function follow(heading: string, folder: string) {
  const section = PAGE.split('\n## ').find((each) => each.startsWith(heading))!;
  const env = Object.entries({ ...sandbox.env, PATH: process.env.PATH }).map((each) =>
    each.join('='),
  );
  const setUp = `cd '${folder}'; signet() { '${process.execPath}' '${SIGNET}' "$@"; }`;
  const runs = [...section.matchAll(/```sh\n([^`]+)```/g)].map(([, script]) =>
    people.gpg.spawn('env', ['-i', ...env, 'sh', '-ec', `${setUp}\n${script}`]),
  );
  return (await Promise.all(runs)).map(({ status }) => status);
}

test('a download passes, unless it was changed or someone else signed the list', async () => {
  const { gpg } = people;
  const key = (await gpg.run(['--armor', '--export', alice.fingerprint])).text;
  const folder = people.folder({ 'app.zip': 'App', 'app.dmg': 'Other', 'alice.asc': key });
  await gpg.shell(`cd '${folder}' && sha256sum app.* > SHA256SUMS`);
  rmSync(join(folder, 'app.dmg'));
  const sign = ({ fingerprint }: Signer) =>
    gpg.run(['-u', fingerprint, '--armor', '--detach-sign', join(folder, 'SHA256SUMS')]);
  await sign(mallory);
  expect(await follow('Check a download', folder)).toEqual([1, 1]);
  await sign(alice);
  expect(await follow('Check a download', folder)).toEqual([0, 0]);
  writeFileSync(join(folder, 'app.zip'), 'Virus');
  expect(await follow('Check a download', folder)).toEqual([1, 1]);
});

test('a CI job passes the named signers’ commits, and nobody else’s', async () => {
  const origin = await GitRepository.create(people.gpg, alice.fingerprint);
  await origin.commit('From before anyone signed', '--no-gpg-sign');
  const branch = await GitRepository.create(people.gpg, alice.fingerprint);
  await branch.git('remote', 'add', 'origin', origin.path);
  await branch.git('pull', 'origin', 'main');
  await branch.commit('By Alice');
  await branch.commit('By Bob', `-S${bob.fingerprint}`);
  const job = () => follow('Accept only named signers', branch.path);
  expect(await job()).toEqual([0]);
  for (const option of [`-S${mallory.fingerprint}`, '--no-gpg-sign']) {
    await branch.commit('Slipped in', option);
    await branch.commit('On top');
    expect(await job()).toEqual([1]);
    await branch.git('reset', '--hard', 'HEAD~2');
  }
  await bob.owner.revoke(0, 'compromised');
  expect(await job()).toEqual([1]);
});
