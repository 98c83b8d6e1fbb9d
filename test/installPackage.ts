import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

export type InstalledPackage = {
  /** The installed command. */
  signet: string;
  /** Where the package's files are. */
  root: string;
  /** The paths in the tarball. */
  files: string[];
  dispose: () => void;
};

const CHECKOUT = join(import.meta.dirname, '..');

/** Packs what is built, and installs the tarball in an empty folder outside the checkout. */
export async function installPackage(): Promise<InstalledPackage> {
  const folder = mkdtempSync(join(tmpdir(), 'signet-package-'));
  const project = join(folder, 'a project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');

  const packed = await npm(CHECKOUT, 'pack', '--json', '--pack-destination', folder);
  const [{ filename, files }] = JSON.parse(packed) as [
    { filename: string; files: { path: string }[] },
  ];
  // Its dependencies are in npm's cache since the checkout was installed.
  const flags = ['--prefer-offline', '--no-audit', '--no-fund'];
  await npm(project, 'install', ...flags, join(folder, filename));
  return {
    signet: join(project, 'node_modules/.bin/signet'),
    root: join(project, 'node_modules/signet'),
    files: files.map(({ path }) => path),
    dispose: () => rmSync(folder, { recursive: true, force: true }),
  };
}

async function npm(cwd: string, ...args: string[]): Promise<string> {
  const options = { cwd, maxBuffer: 2 ** 26 };
  return (await promisify(execFile)('npm', [...args, '--ignore-scripts'], options)).stdout;
}
