import { existsSync } from 'node:fs';
import { INSTALL_COMMANDS } from '@/lib/commands/gpgCommands';
import { isRecentGpg, type Computer } from '@/lib/guide/checkGpg';
import { listLocalKeys } from './listLocalKeys';
import { runGpg } from './runGpg';

const RELEASE_FILES = [
  ['/etc/debian_version', INSTALL_COMMANDS.debian],
  ['/etc/redhat-release', INSTALL_COMMANDS.fedora],
  ['/etc/arch-release', INSTALL_COMMANDS.arch],
] as const;

export async function inspectComputer(now: Date): Promise<Computer> {
  const install = installCommand();
  let about: string;
  try {
    about = (await runGpg(['--version'])).toString();
  } catch (error) {
    return {
      gpg: (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'missing' : 'broken',
      install,
    };
  }
  const version = /^gpg \(.*\) (\d+\.\d+[\w.-]*)/m.exec(about)?.[1];
  if (!version) return { gpg: 'broken' };
  const home = /^Home: (.+?)\r?$/m.exec(about)?.[1];
  if (!home || !isRecentGpg(version)) return { gpg: { version }, install };
  // The gpg that comes with Git for Windows writes C:/ as /c/.
  const path = process.platform === 'win32' ? home.replace(/^\/(\w)\//, '$1:/') : home;
  return { gpg: { version }, keys: await listLocalKeys(path, now).catch(() => undefined) };
}

function installCommand(): string | undefined {
  if (process.platform === 'darwin') return INSTALL_COMMANDS.macos.command;
  if (process.platform === 'win32') return INSTALL_COMMANDS.windows.command;
  return RELEASE_FILES.find(([file]) => existsSync(file))?.[1].command;
}
