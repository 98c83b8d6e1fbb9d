import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { signWithoutEmail, WITHOUT_EMAIL } from '@/lib/commands/gpgCommands';
import { adviceForGpgError } from '@/lib/paste/advice';
import { findGpgError } from '@/lib/paste/findGpgError';
import type { Advice } from '@/lib/text/advice';
import { keyStatement } from '@/lib/text/statements';

export type Signing = { signed: string } | { advice: Advice; said: string };

/** Has gpg sign for the address. Its agent asks for the passphrase, which never comes through here. */
export async function signAddress(address: string, fingerprint: string): Promise<Signing> {
  const args = ['--clearsign', '--armor', ...WITHOUT_EMAIL, '--output', '-', '-u', fingerprint];
  const env = { ...process.env, LANGUAGE: 'en', GPG_TTY: nameOfTerminal() ?? process.env.GPG_TTY };
  const gpg = spawn('gpg', args, { env });
  gpg.stdin.on('error', () => undefined).end(`${keyStatement(address)}\n`);
  const [signed, said] = await Promise.all([
    text(gpg.stdout),
    text(gpg.stderr),
    once(gpg, 'close'),
  ]);
  if (gpg.exitCode === 0) return { signed };
  const error = findGpgError(said) ?? 'other';
  return { advice: adviceForGpgError(error, signWithoutEmail(address, fingerprint)), said };
}

/** gpg reads the statement from a pipe, so it cannot find the terminal for its prompt by itself. */
function nameOfTerminal(): string | undefined {
  if (process.platform === 'win32' || !process.stderr.isTTY) return undefined;
  const { status, stdout } = spawnSync('tty', { stdio: [process.stderr, 'pipe', 'ignore'] });
  return status === 0 ? stdout.toString().trim() : undefined;
}
