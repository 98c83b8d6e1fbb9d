import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

export type InstalledPackage = {
  /** The installed command. */
  signet: string;
  /** The folder that it is installed in. */
  project: string;
  /** Where the package's files are. */
  root: string;
  /** The paths of its own files. */
  files: string[];
  dispose: () => void;
};

const CHECKOUT = join(import.meta.dirname, '..');
const NO_SCRIPTS = '--ignore-scripts';

/**
 * Packs what is built, and installs the tarball in an empty folder outside the checkout. With
 * INSTALL_FROM=git it installs the last commit by its git URL, which npm takes minutes to build.
 */
export async function installPackage(): Promise<InstalledPackage> {
  const folder = mkdtempSync(join(tmpdir(), 'signet-package-'));
  const project = join(folder, 'a project');
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');

  // Its dependencies are in npm's cache since the checkout was installed.
  const flags = ['--prefer-offline', '--no-audit', '--no-fund'];
  if (process.env.INSTALL_FROM === 'git') {
    await npm(project, 'install', ...flags, `git+${pathToFileURL(CHECKOUT)}`);
  } else {
    const packed = await npm(CHECKOUT, 'pack', '--json', NO_SCRIPTS, '--pack-destination', folder);
    const [{ filename }] = JSON.parse(packed) as [{ filename: string }];
    await npm(project, 'install', ...flags, NO_SCRIPTS, join(folder, filename));
  }
  const root = join(project, 'node_modules/signet-pgp');
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' });
  return {
    signet: join(project, 'node_modules/.bin/signet'),
    project,
    root,
    files: paths.filter(
      (path) => !path.startsWith('node_modules') && statSync(join(root, path)).isFile(),
    ),
    dispose: () => rmSync(folder, { recursive: true, force: true }),
  };
}

async function npm(cwd: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)('npm', args, { cwd, maxBuffer: 2 ** 26 })).stdout;
}
