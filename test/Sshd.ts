import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { findOptionalTool } from '@/scripts/optionalTools.mjs';
import { listen } from '@/sandbox/services/listen';
import type { Gpg } from './gpg';

export const SSHD = findOptionalTool('sshd');
export const { username: USER } = userInfo();

/** A real sshd on loopback, with its files in gpg's home. It takes no key but those that `config` names. */
export async function startSshd(gpg: Gpg, config: string) {
  const free = await listen(() => new Response());
  const { port } = new URL(free.url);
  await free.stop();
  await gpg.shell('ssh-keygen -q -t ed25519 -N "" -f host-key');
  // As root it wants the folder that Debian's service would have made.
  if (process.getuid?.() === 0) mkdirSync('/run/sshd', { recursive: true, mode: 0o755 });
  const path = join(gpg.home, 'sshd_config');
  const settings = [
    `ListenAddress 127.0.0.1:${port}`,
    `HostKey ${join(gpg.home, 'host-key')}`,
    'PidFile none',
    'AuthorizedKeysFile none',
    'AuthenticationMethods publickey',
  ];
  writeFileSync(path, [...settings, config].join('\n'));

  const server = spawn(SSHD!, ['-D', '-e', '-f', path], { stdio: ['ignore', 'ignore', 'pipe'] });
  await new Promise<void>((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (chunk) => (log += chunk).includes('Server listening') && resolve());
    server.once('exit', () => reject(new Error(log)));
  });
  const options =
    '-o BatchMode=yes -o UserKnownHostsFile=known -o StrictHostKeyChecking=accept-new';
  return {
    /** Runs the command that follows it, with the agent's keys alone. */
    ssh: `ssh -F none -o IdentityFile=none ${options} -p ${port} ${USER}@127.0.0.1`,
    stop: () => void server.kill(),
  };
}
