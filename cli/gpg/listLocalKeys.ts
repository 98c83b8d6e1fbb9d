import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { LocalKey } from '@/lib/guide/checkGpg';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { runGpg } from './runGpg';

const KEYBOXD_FOLDER = 'public-keys.d';
const KEYRINGS = ['pubring.kbx', 'pubring.gpg', KEYBOXD_FOLDER];
/** With no trust to work out, gpg neither makes nor updates its trust database. */
const READ_ONLY = ['--batch', '--no-tty', '--trust-model', 'always', '--no-auto-check-trustdb'];

/** The keys whose private halves are in gpg's `home` or its agent. It opens no private key. */
export async function listLocalKeys(home: string, now: Date): Promise<LocalKey[]> {
  const files = await filesIn(home);
  // Any listing would create a keyring.
  if (!KEYRINGS.some((name) => files.includes(name))) return [];
  // From GnuPG 2.4, public keys may be kept by a daemon, which then has to be started.
  const options = files.includes(KEYBOXD_FOLDER) ? READ_ONLY : [...READ_ONLY, '--no-autostart'];
  const listing = await runGpg([
    ...options,
    '--with-colons',
    '--with-keygrip',
    '--with-secret',
    '--list-keys',
  ]);

  const keys: LocalKey[] = [];
  for (const [fingerprint, secrets] of secretsIn(listing.toString(), home)) {
    const bytes = await runGpg([...options, '--export', fingerprint]);
    const [facts] = await describeKeys(bytes, now);
    if (facts) keys.push({ facts, bytes, secrets });
  }
  return keys;
}

async function filesIn(folder: string): Promise<string[]> {
  try {
    return await readdir(folder);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw error;
  }
}

/** For each primary key that has any, its parts with a private half. The fields are in GnuPG's doc/DETAILS. */
function secretsIn(listing: string, home: string): Map<string, string[]> {
  const secrets = new Map<string, string[]>();
  let primary = '';
  for (const part of listing.split(/^(?=[ps]ub:)/m)) {
    const field = (record: string): string =>
      new RegExp(`^${record}:+(\\w+)`, 'm').exec(part)?.[1] ?? '';
    if (part.startsWith('pub:')) primary = field('fpr');
    // Only an agent that is already running fills this in. Otherwise its files tell.
    const isInAgent = /^[ps]ub:(?:[^:\n]*:){13}[^:#\n]/.test(part);
    if (isInAgent || existsSync(join(home, 'private-keys-v1.d', `${field('grp')}.key`))) {
      secrets.set(primary, [...(secrets.get(primary) ?? []), field('fpr')]);
    }
  }
  return secrets;
}
