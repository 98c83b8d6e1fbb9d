import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { check, type Signer, Signers } from '@/test/Signers';

let sandbox: Sandbox, people: Signers, alice: Signer;
beforeAll(async () => {
  sandbox = await startSandbox();
  for (const [name, value] of Object.entries(sandbox.env)) vi.stubEnv(name, value);
  people = new Signers(sandbox);
  alice = await people.add('alice');
});
afterAll(() => Promise.all([sandbox.stop(), people.gpg.dispose()]));

const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, encoding: 'utf8' });

/** From another folder than the list's. */
async function checkList(folder: string, list: string) {
  writeFileSync(join(folder, 'SUMS'), list);
  writeFileSync(join(folder, 'SUMS.sig'), await people.detach(list, alice));
  return check(people.gpg.home, [join(folder, 'SUMS.sig'), join(folder, 'SUMS'), '--sums']);
}

test.each([['sha256sum'], ['sha512sum', '--binary'], ['sha384sum', '--tag'], ['b2sum']])(
  'checks what %s writes, odd names included',
  async (program, ...flags) => {
    const files = {
      app: 'a',
      'my app (1)': 'b',
      'new\nline\x1b': 'c',
      'back\\slash': 'd',
      Zoë: 'e',
    };
    const folder = people.folder(files);
    const list = run(folder, program, ...flags, ...Object.keys(files));
    const { exit, message } = await checkList(folder, list);
    expect([exit, message]).toEqual([0, expect.stringMatching(/^5 files match/)]);
    expect(message).toContain('new<U+000A>line<U+001B>');
    writeFileSync(join(folder, 'back\\slash'), 'x');
    expect(await checkList(folder, list)).toMatchObject({
      exit: 1,
      status: 'bad',
      message: expect.stringContaining('Changed: back\\slash'),
    });
  },
);

test('passes over a missing file, but fails on finding none or only weak sums', async () => {
  const folder = people.folder({ app: 'a' });
  const line = run(folder, 'sha256sum', 'app');
  const missing = line.replace('app', 'other');
  expect(await checkList(folder, missing + line)).toMatchObject({ exit: 0 });
  for (const list of [missing, 'No sums here\n', run(folder, 'sha1sum', 'app')]) {
    expect(await checkList(folder, list)).toMatchObject({
      exit: 1,
      status: 'bad',
      message: expect.stringContaining('No file was checked'),
    });
  }
});

test('opens nothing outside the list’s folder, and no pipe', async () => {
  const [folder, other] = [people.folder({ app: 'a' }), people.folder({ secret: 'a' })];
  const named = (...names: string[]) =>
    names.map((name) => run(folder, 'sha256sum', 'app').replace('app', name)).join('');
  mkdirSync(join(folder, 'sub'));
  symlinkSync('../app', join(folder, 'sub/latest'));
  symlinkSync(join(other, 'secret'), join(folder, 'link'));
  symlinkSync(other, join(folder, 'door'));
  run(folder, 'mkfifo', 'pipe');
  const outside = [
    join(other, 'secret'),
    `../${basename(other)}/secret`,
    `sub/../../${basename(other)}/secret`,
  ];
  const all = await checkList(folder, named(...outside, 'link', 'door/secret', 'pipe', 'sub'));
  expect([all.status, all.message.match(/Not opened/g)?.length]).toEqual(['bad', 5]);
  expect(await checkList(folder, named('./sub/latest', ...outside))).toMatchObject({
    status: 'good',
  });
  // A link in a listed file's place must not pass for a file that was left out.
  expect(await checkList(folder, named('app', 'link'))).toMatchObject({
    exit: 3,
    status: 'unknown',
  });
});

test('only signed lines count, and only when the signature matches and counts', async () => {
  const folder = people.folder({ app: 'a', evil: 'b' });
  const signed = await people.gpg.clearsign(alice.fingerprint, run(folder, 'sha256sum', 'app'));
  const evil = run(folder, 'sha256sum', 'evil');
  const sums = (list: string, ...flags: string[]) => check(folder, ['-', '--sums', ...flags], list);
  expect(await sums(signed)).toMatchObject({ status: 'good' });
  for (const [list, status] of [
    [signed + evil, 'doubtful'],
    [evil + signed, 'doubtful'],
    [signed.replace('\n\n', `\n\n${evil}`), 'bad'],
  ] as const) {
    expect(await sums(list)).toMatchObject({
      status,
      message: expect.not.stringContaining('evil'),
    });
  }
  expect(await sums(signed, '--signer', 'nobody.eth')).toMatchObject({
    status: 'bad',
    message: expect.not.stringContaining('app'),
  });
  expect((await check(folder, ['-'], signed)).message).toContain('Add --sums');
});

test('says when the list is one of the signer’s recorded releases, and only then', async () => {
  const folder = people.folder({ app: 'a', old: 'b' });
  const [list, other] = ['app', 'old'].map((name) => run(folder, 'sha256sum', name));
  const recorded = `${alice.owner.address} has recorded on chain: app<U+001B> 1.0, of 2026-01-31`;
  expect((await checkList(folder, list!)).message).not.toContain('recorded');

  const release = {
    name: 'app\x1b 1.0',
    sha256: run(folder, 'sha256sum', 'SUMS').slice(0, 64),
    date: '2026-01-31',
  };
  await alice.owner.setRecord(0, 'releases', JSON.stringify({ v: 1, releases: [release] }));
  expect((await checkList(folder, list!)).message).toContain(recorded);
  expect((await checkList(folder, other!)).message).not.toContain('recorded');
  const clearsigned = await people.gpg.clearsign(alice.fingerprint, list!.trimEnd());
  expect(
    (await check(folder, ['-', '--sums', '--signer', 'alice.eth'], clearsigned)).message,
  ).toContain(recorded);
});
