// Trims Debian's keyring with the built command, and checks the result against its targets.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { MAX_KEY_BYTES } from '@/contracts-abi/limits';
import { splitKeyring } from '@/lib/pgp/splitKeyring';
import { Gpg } from '@/test/gpg';
import { SIGNET } from '@/test/signet';

const KEYRING = process.argv[2] ?? '/usr/share/keyrings/debian-keyring.gpg';
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("maxRSS",process.resourceUsage().maxRSS))';

if (!existsSync(KEYRING)) {
  console.error(`${KEYRING} is missing. Install the package debian-keyring, or give its path.`);
  process.exit(2);
}
spawnSync(process.execPath, ['scripts/buildCli.mjs'], { stdio: 'inherit' });

function trim(file: string, input?: Uint8Array) {
  const args = ['--import', REPORT_MEMORY, SIGNET, 'trim', file, '--at', '2022-12-24'];
  return spawnSync(process.execPath, args, { input, maxBuffer: 2 ** 28 });
}

const startedAt = performance.now();
const { stdout, stderr } = trim(KEYRING);
const seconds = (performance.now() - startedAt) / 1000;
const mebibytes = Math.round(Number(/maxRSS (\d+)/.exec(String(stderr))?.[1]) / 1024);
const sizes = Array.from(splitKeyring(stdout), ({ bytes }) => bytes.length).sort((a, b) => a - b);
const median = sizes[Math.floor(sizes.length / 2)]!;
const largest = sizes.at(-1)!;
const isStable = trim('-', stdout).stdout.equals(stdout);

const gpg = new Gpg();
const { text } = await gpg.spawn('gpg', ['--batch', '--status-fd', '1', '--import'], stdout);
await gpg.dispose();
const imported = text.match(/IMPORT_OK 1 /g)?.length ?? 0;

const rows = [
  ['Keys written', sizes.length, 'at least 875', sizes.length >= 875],
  ['Median bytes', median, 'at most 2400', median <= 2400],
  ['Largest bytes', largest, `at most ${MAX_KEY_BYTES}`, largest <= MAX_KEY_BYTES],
  ['Peak memory, MiB', mebibytes, 'under 1024', mebibytes < 1024],
  ['Imported by gpg', imported, 'all', imported === sizes.length],
  ['Same when trimmed again', isStable, 'true', isStable],
] as const;
console.table(rows.map(([measure, value, target, met]) => ({ measure, value, target, met })));
console.log(
  `${seconds.toFixed(1)} s on ${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`,
);
process.exitCode = rows.every(([, , , met]) => met) ? 0 : 1;
