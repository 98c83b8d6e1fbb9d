import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { listFiles } from './listFiles.mjs';
import { runNode } from './run.mjs';

const SHARED = ['lib', 'contracts-abi', 'package.json', 'package-lock.json', 'tsconfig.json'];
const WEB = ['app', 'components', 'public', 'next.config.mjs', 'proxy.ts', 'instrumentation.ts'];
const WEB_STEPS = [
  'scripts/compressScripts.mjs',
  'scripts/listNeededScripts.mjs',
  'scripts/markForEarlyCompile.mjs',
];
const OPENZEPPELIN = 'node_modules/@openzeppelin/contracts';
const STAMPS = 'dist/stamps';

const PARTS = {
  contracts: {
    script: 'scripts/buildContracts.mjs',
    inputs: () =>
      listFiles(['contracts', 'sandbox', OPENZEPPELIN]).filter((path) => path.endsWith('.sol')),
    output: 'dist/contracts.json',
  },
  web: {
    script: 'scripts/buildWeb.mjs',
    inputs: () => listFiles([...WEB, ...SHARED, ...WEB_STEPS]),
    output: 'dist/web/server.js',
  },
  cli: {
    script: 'scripts/buildCli.mjs',
    inputs: () => listFiles(['cli', 'sandbox', ...SHARED]),
    output: 'dist/cli/signet.js',
  },
  library: {
    script: 'scripts/buildLibrary.mjs',
    inputs: () => listFiles(SHARED),
    output: 'dist/lib/index.d.ts',
  },
};

export const PART_NAMES = Object.keys(PARTS);

/** Builds those of the named parts that are missing, or whose inputs have changed. */
export function buildParts(names = PART_NAMES) {
  for (const name of names) {
    const { script, inputs, output } = PARTS[name];
    const stamp = `${STAMPS}/${name}`;
    const digest = digestOf([script, ...inputs().filter((path) => !path.endsWith('.test.ts'))]);
    if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) continue;
    console.error(`Building ${name}…`);
    rmSync(stamp, { force: true });
    runNode([script]);
    mkdirSync(STAMPS, { recursive: true });
    writeFileSync(stamp, digest);
  }
}

function digestOf(paths) {
  const hash = createHash('sha256');
  for (const path of paths) hash.update(`\0${path}\0`).update(readFileSync(path));
  return hash.digest('hex');
}
