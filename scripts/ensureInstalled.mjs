import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Runs `npm ci` unless node_modules already holds what the lockfile names. */
export function ensureInstalled() {
  checkNode();
  const needed = Object.entries(readJson('package-lock.json').packages).filter(
    ([folder, { optional, devOptional }]) => folder && !optional && !devOptional,
  );
  const isThere = ([folder, { version }]) =>
    existsSync(`${folder}/package.json`) && readJson(`${folder}/package.json`).version === version;
  if (needed.every(isThere)) return;

  console.error('Installing dependencies…');
  // The build needs devDependencies whatever NODE_ENV says, and an outer npm's flags, such as
  // those of `npm pack --dry-run`, must not reach this one.
  const flags = '--include=dev --include=optional --no-audit --no-fund --no-dry-run --no-global';
  const { status } = spawnSync(`npm ci ${flags} --loglevel=error`, {
    shell: true,
    stdio: ['ignore', process.stderr, 'inherit'],
  });
  if (status !== 0) process.exit(1);
}

function checkNode() {
  const oldest = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) >= 0) return;
  console.error(`Signet needs Node ${oldest} or later, and this is ${process.versions.node}.`);
  process.exit(1);
}
