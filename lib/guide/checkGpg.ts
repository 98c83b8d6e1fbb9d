import { GNUPG_DOWNLOADS } from '@/lib/commands/installCommands';
import { forEachShell } from '@/lib/commands/quote';
import { ok, todo, unknown, type Finding } from './check';
import type { Computer } from './computer';

export function isRecentGpg(version: string): boolean {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return major > 2 || (major === 2 && minor >= 2);
}

export function checkGpg(computer?: Computer): Finding {
  if (!computer) return unknown('A web page cannot see your computer. "signet doctor" can.');
  const { gpg, install } = computer;
  if (gpg === 'broken') return unknown('"gpg --version" failed. Run it yourself to see why.');
  if (gpg !== 'missing' && isRecentGpg(gpg.version))
    return ok(`GnuPG ${gpg.version} is installed.`);
  const cause =
    gpg === 'missing' ? 'There is no gpg on the path.' : `GnuPG ${gpg.version} is too old.`;
  const cure = `Install version 2.2 or later${install ? '' : `, from ${GNUPG_DOWNLOADS}`}`;
  return todo(`${cause} ${cure}.`, ...(install ? [forEachShell(() => install)] : []));
}
