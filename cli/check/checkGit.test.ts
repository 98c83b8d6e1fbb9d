import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { GitRepository } from '@/test/GitRepository';
import { check, type Signer, Signers } from '@/test/Signers';
import { signet } from '@/test/signet';

let sandbox: Sandbox, people: Signers, alice: Signer, bob: Signer;
beforeAll(async () => {
  sandbox = await startSandbox();
  for (const [name, value] of Object.entries(sandbox.env)) vi.stubEnv(name, value);
  // Those of a git hook that runs the tests point at its own repository.
  for (const name of Object.keys(process.env))
    if (name.startsWith('GIT_')) vi.stubEnv(name, undefined);
  people = new Signers(sandbox);
  alice = await people.add('alice');
  bob = await people.add('bob');
});
afterEach(() => sandbox.services.setFault('keyserver'));
afterAll(() => Promise.all([sandbox.stop(), people.gpg.dispose()]));

async function history(hash?: string) {
  const repository = await GitRepository.create(people.gpg, alice.fingerprint, hash);
  await repository.commit('Start \x1b[2J', '--no-gpg-sign');
  await repository.git('tag', '-a', 'v0', '-m', 'Unsigned');
  await repository.commit('One');
  await repository.commit('Two', `-S${bob.fingerprint}`);
  await repository.commit('Three');
  await repository.git('tag', '-s', 'v1', '-m', 'Release');
  async function statuses(...args: string[]) {
    const { exit, signatures } = await check(repository.path, ['--git', ...args]);
    return [exit, ...signatures.map(({ status }) => status)].join(' ');
  }
  return { repository, statuses };
}

test.each(['sha1', 'sha256'])(
  'in a %s repository, is good only if every commit is',
  async (hash) => {
    const { repository, statuses } = await history(hash);
    const asked = people.watchKeyserver();
    expect(await statuses('v0..v1', '--signer', 'alice.eth', '--key', bob.keyFile)).toBe(
      '0 good good good',
    );
    expect(asked.sort()).toEqual([alice.fingerprint, bob.fingerprint].sort());
    expect(await statuses('--signer=alice.eth', 'v0..')).toBe('1 good bad good');
    const { status, text } = await signet(['check', '--git', 'HEAD'], '', repository.path);
    expect(status).toBe(1);
    expect(text).toMatch(/commit \w{12} Start <U\+001B>\[2J\n {2}This commit is not signed/);
    expect(text).toContain('bad: 4 commits: 3 good, 1 bad.');
  },
);

test('takes git’s own options, and tags', async () => {
  const { repository, statuses } = await history();
  expect(await statuses('-1', 'HEAD')).toBe('0 good');
  expect(await statuses('-n', '2', '--first-parent', '--branches')).toBe('0 good good');
  expect(await statuses('HEAD', '--not', 'v0', '--')).toBe('0 good good good');
  expect(await statuses('v1')).toBe('0 good');
  expect(await statuses('v1', 'v0')).toBe('1 good bad');
  expect(await statuses('v1', '^v0')).toBe('0 good good good good');
  expect(await statuses('v1^{}')).toBe('1 good good good bad');
  expect(await statuses('HEAD..v0')).toBe('3');
  expect(await check(repository.path, ['--git', '-'], 'HEAD\n^HEAD~2\n')).toMatchObject({
    message: expect.stringContaining('2 commits: 2 good'),
  });
  for (const args of [['nowhere'], ['HEAD', '--singer', 'alice.eth'], ['--count', 'HEAD'], []]) {
    expect(await check(repository.path, ['--git', ...args])).toMatchObject({ exit: 2 });
  }
});

test('repairs no stored commit, and lets no replace ref stand in for one', async () => {
  const { repository, statuses } = await history();
  const signed = String(await repository.show('HEAD'));
  for (const changed of [`${signed}\n`, signed.replace('Three', 'Thrice')]) {
    writeFileSync(join(people.gpg.home, 'object'), changed);
    const id = String(
      await repository.git('hash-object', '-w', '-t', 'commit', '../object'),
    ).trim();
    await repository.git('replace', id, 'HEAD');
    expect(await statuses('-1', id)).toBe('1 bad');
  }
});

test('says that a shallow clone hides commits', async () => {
  const { repository } = await history();
  await repository.git('clone', '--depth=1', `file://${repository.path}`, 'shallow');
  const { message } = await check(join(repository.path, 'shallow'), ['--git', 'HEAD']);
  expect(message).toContain('shallow clone');
});
