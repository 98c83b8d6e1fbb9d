// Times the built `signet check` against gpg and git, in turn, and checks the result against its targets.
import { randomBytes } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { startSandbox } from '@/sandbox/startSandbox';
import { GitRepository } from '@/test/GitRepository';
import { Signers } from '@/test/Signers';
import { SIGNET } from '@/test/signet';
import { median } from './median';
import { MEMORY_NOISE, peakMebibytesIn, REPORT_MEMORY } from './peakMemory';

const ROUNDS = 5;
const COMMITS = 1000;

const sandbox = await startSandbox();
const people = new Signers(sandbox);
const { gpg } = people;
const rows: { measure: string; value: number; target: string; met: boolean }[] = [];

function record(measure: string, value: number, limit: number): void {
  rows.push({
    measure,
    value: Number(value.toFixed(2)),
    target: `at most ${limit}`,
    met: value <= limit,
  });
}

/** Runs a program in a folder. It must succeed, and print what is expected. */
async function time(folder: string, command: string[], expected: RegExp) {
  const env = Object.entries(sandbox.env).map((each) => each.join('='));
  const startedAt = performance.now();
  const { status, text, stderr } = await gpg.spawn('env', ['-C', folder, ...env, ...command]);
  const seconds = (performance.now() - startedAt) / 1000;
  if (status !== 0 || !expected.test(text + stderr))
    throw new Error(`${command[0]}: ${text}${stderr}`);
  return { seconds, mebibytes: peakMebibytesIn(stderr) };
}

const check = (folder: string, args: string[], expected: RegExp) =>
  time(
    folder,
    [
      process.execPath,
      '--import',
      REPORT_MEMORY,
      SIGNET,
      'check',
      ...args,
      '--signer',
      'alice.eth',
    ],
    expected,
  );

async function inTurn(
  name: string,
  ours: () => ReturnType<typeof time>,
  theirs: () => ReturnType<typeof time>,
) {
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++)
    rounds.push({ ours: await ours(), theirs: await theirs() });
  const [own, other] = (['ours', 'theirs'] as const).map((side) =>
    median(rounds.map((each) => each[side].seconds)),
  );
  const mebibytes = median(rounds.map((each) => each.ours.mebibytes));
  console.log(
    `${name}: ${own!.toFixed(2)} s against ${other!.toFixed(2)} s, in ${Math.round(mebibytes)} MiB`,
  );
  return { ratio: own! / other!, mebibytes };
}

async function timeFile(fingerprint: string, mebibytes: number, hash: string) {
  const name = `${mebibytes}-${hash}`;
  const block = randomBytes(2 ** 20);
  for (let count = 0; count < mebibytes; count++) appendFileSync(join(gpg.home, name), block);
  await gpg.run(['--detach-sign', '--digest-algo', hash, '-u', fingerprint, name]);
  const result = await inTurn(
    `${mebibytes} MiB, ${hash}`,
    () => check(gpg.home, [`${name}.sig`, name], /^good: /m),
    () => time(gpg.home, ['gpg', '--verify', `${name}.sig`, name], /Good signature/),
  );
  await gpg.shell(`rm ${name}`);
  return result;
}

try {
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, ${await gpg.shell('gpg --version | head -1')}`,
  );
  const { fingerprint } = await people.add('alice');
  const small = await timeFile(fingerprint, 100, 'SHA256');
  for (const hash of ['SHA256', 'SHA512']) {
    const large = await timeFile(fingerprint, 1024, hash);
    record(`1 GiB with ${hash}: time, over gpg --verify`, large.ratio, 1.5);
    record(
      `1 GiB with ${hash}: memory, over 100 MiB`,
      large.mebibytes / small.mebibytes,
      MEMORY_NOISE,
    );
  }

  const repository = await GitRepository.create(gpg, fingerprint);
  for (let count = 0; count < COMMITS; count++)
    await repository.git('commit', '-S', '--allow-empty', '-m', `Change ${count}`);
  const asked = people.watchKeyserver();
  const commits = await inTurn(
    `${COMMITS} commits`,
    () => check(repository.path, ['--git', 'HEAD'], /^good: 1,000 commits/m),
    () => time(repository.path, ['git', 'log', '--format=%G?'], /^(?:G\n){1000}$/),
  );
  record(`${COMMITS} commits: time, over git log`, commits.ratio, 0.5);
  record(`${COMMITS} commits: keyserver requests`, asked.length / ROUNDS, 1);
  console.table(rows);
  process.exitCode = rows.every(({ met }) => met) ? 0 : 1;
} finally {
  await Promise.all([sandbox.stop(), gpg.dispose()]);
}
