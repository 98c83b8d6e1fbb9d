import { GNUPG_DOWNLOADS } from '@/lib/commands/gpgCommands';
import { forEachShell } from '@/lib/commands/quote';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { ok, todo, unknown, type StepResult } from './check';

export type LocalKey = {
  facts: KeyFacts;
  /** The public key, as gpg exports it. */
  bytes: Uint8Array;
  /** The fingerprints of the primary key and the subkeys whose private halves gpg can reach. */
  secrets: string[];
};

/** What `signet doctor` sees and a page cannot. */
export type Computer = {
  gpg: 'missing' | 'broken' | { version: string };
  /** The command that installs GnuPG here, if that is known. */
  install?: string;
  /** The keys with a private half. Absent when they could not be listed. */
  keys?: LocalKey[];
};

export function isRecentGpg(version: string): boolean {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return major > 2 || (major === 2 && minor >= 2);
}

export function checkGpg(computer?: Computer): StepResult {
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
