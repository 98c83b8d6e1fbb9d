// Measures the built `signet encrypt` beside gpg, and checks that its memory does not grow with the file.
import { randomBytes } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { startSandbox } from '@/sandbox/startSandbox';
import { Signers } from '@/test/Signers';
import { SIGNET } from '@/test/signet';
import { median } from './median';
import { MEMORY_NOISE, peakMebibytesIn, REPORT_MEMORY } from './peakMemory';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const SIZES = [100, 1024];

const sandbox = await startSandbox();
const people = new Signers(sandbox);
const { gpg } = people;

async function time(...command: string[]) {
  const env = Object.entries(sandbox.env).map((each) => each.join('='));
  const startedAt = performance.now();
  const { status, stderr } = await gpg.spawn('env', [...env, ...command]);
  if (status !== 0) throw new Error(stderr);
  return { seconds: (performance.now() - startedAt) / 1000, peak: peakMebibytesIn(stderr) };
}

async function measure(recipient: string, mebibytes: number, flags: string[]) {
  const file = String(mebibytes);
  const signet = [process.execPath, '--import', REPORT_MEMORY, SIGNET, 'encrypt', recipient];
  const theirs = ['gpg', '--yes', '--compress-level', '0', '--encrypt', '--recipient', recipient];
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const other = await time(...theirs, ...flags, '--output', 'out', file);
    rounds.push({ other, ours: await time(...signet, ...flags, '--output', 'out', file) });
  }
  await gpg.shell(`gpg --decrypt out | cmp - ${file}`);
  return {
    input: `${mebibytes} MiB ${flags.join(' ')}`.trim(),
    seconds: Number(median(rounds.map(({ ours }) => ours.seconds)).toFixed(1)),
    'gpg, seconds': Number(median(rounds.map(({ other }) => other.seconds)).toFixed(1)),
    peakMiB: Math.round(median(rounds.map(({ ours }) => ours.peak))),
  };
}

try {
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
  const { fingerprint } = await people.add('alice');
  const block = randomBytes(2 ** 20);
  for (const size of SIZES) {
    for (let count = 0; count < size; count++) appendFileSync(join(gpg.home, String(size)), block);
  }
  for (const flags of [[], ['--armor']]) {
    const rows = [];
    for (const size of SIZES) rows.push(await measure(fingerprint, size, flags));
    console.table(rows);
    const growth = rows[1]!.peakMiB / rows[0]!.peakMiB;
    console.log(`Memory, 1 GiB over 100 MiB: ${growth.toFixed(2)}, and at most ${MEMORY_NOISE}`);
    if (!(growth <= MEMORY_NOISE)) process.exitCode = 1;
  }
} finally {
  await Promise.all([sandbox.stop(), gpg.dispose()]);
}
