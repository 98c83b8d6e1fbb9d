import type { Command } from '@/lib/text/advice';
import { keyStatement } from '@/lib/text/statements';
import { commandOf, forEachShell, quote } from './quote';

/** Stands in a command while the fingerprint is not known. */
const ANY_KEY = 'YOUR_FINGERPRINT';

/** Keeps an email out of a signature, even where gpg.conf would put one in. */
export const WITHOUT_EMAIL = ['--disable-signer-uid'];

const gpg = (...args: string[]): Command => commandOf('gpg', ...args);

/** Only the keys that this gpg can sign with. `--fingerprint` alone lists everyone's. */
export function listFingerprints(): Command {
  return gpg('--list-secret-keys', '--fingerprint');
}

export function newKey(userId = 'Your Name <you@example.org>'): Command {
  return gpg('--quick-gen-key', '--', userId, 'future-default');
}

/** `options` are further gpg options, such as `--digest-algo SHA256`. */
export function signStatement(
  address: string,
  fingerprint: string = ANY_KEY,
  options: readonly string[] = [],
): Command {
  return signLine(keyStatement(address.replace(/\W/g, '')), fingerprint, options);
}

/** `today` is written as 2026-01-31. */
export function signCanary(today: string, fingerprint: string): Command {
  return signLine(`As of ${today} I alone hold this key.`, fingerprint, WITHOUT_EMAIL);
}

/** `statement` must hold nothing that a shell would obey. */
function signLine(statement: string, fingerprint: string, options: readonly string[]): Command {
  const sign = gpg('--clearsign', '--armor', ...options, '-u', fingerprint);
  // The echo of cmd.exe would print quote marks, and gpg would sign them.
  return forEachShell(
    (shell) => `echo ${shell === 'cmd' ? statement : `"${statement}"`} | ${sign[shell]}`,
  );
}

export function signWithoutEmail(address: string, fingerprint: string): Command {
  return signStatement(address, fingerprint, WITHOUT_EMAIL);
}

export function exportKey(fingerprint: string = ANY_KEY): Command {
  return gpg('--armor', '--export', fingerprint);
}

/** The key is printed only once gpg has signed, so that it never buries an error. */
export function signAndExport(address: string, fingerprint: string): Command {
  const [sign, print] = [signStatement(address, fingerprint), exportKey(fingerprint)];
  // Windows' own PowerShell has no &&.
  return forEachShell((shell) =>
    shell === 'powershell'
      ? `${sign[shell]}; if ($?) { ${print[shell]} }`
      : `${sign[shell]} && ${print[shell]}`,
  );
}

/** The first upload, whose reply holds the link that starts the email check. */
export function uploadKey(fingerprint: string, keyserverUrl: string): Command {
  const url = keyserverUrl.replace(/\/$/, '');
  return forEachShell((shell) => {
    // PowerShell's pipes carry only text, and its `curl` is another program.
    const isPowerShell = shell === 'powershell';
    const source = isPowerShell ? exportKey(fingerprint) : gpg('--export', fingerprint);
    return `${source[shell]} | ${isPowerShell ? 'curl.exe' : 'curl'} -T - ${quote(shell, url)}`;
  });
}

export function sendKey(fingerprint: string, keyserverUrl: string): Command {
  const { protocol, hostname, port } = new URL(keyserverUrl);
  // With no port, hkp:// means 11371 and not 80.
  const server =
    protocol === 'https:'
      ? `hkps://${hostname}${port && `:${port}`}`
      : `hkp://${hostname}:${port || 80}`;
  return gpg('--keyserver', server, '--send-keys', fingerprint);
}

export function addNameOnlyUserId(fingerprint: string, name: string): Command {
  return gpg('--quick-add-uid', '--', fingerprint, name);
}

/** Gives the primary key two more years from today, or else the named subkeys. */
export function extendExpiry(fingerprint: string, subkeys: readonly string[] = []): Command {
  return gpg('--quick-set-expire', fingerprint, '2y', ...subkeys);
}

/** Gives all of the key's user IDs this one expiry. */
export function setExpiry(fingerprint: string, day: Date): Command {
  return gpg('--quick-set-expire', fingerprint, day.toISOString().slice(0, 10));
}

export function addSigningSubkey(fingerprint: string): Command {
  return gpg('--quick-add-key', fingerprint, 'ed25519', 'sign', '2y');
}

export function addAuthenticationSubkey(fingerprint: string): Command {
  return gpg('--quick-add-key', fingerprint, 'ed25519', 'auth', '2y');
}

export function changeUsage(fingerprint: string): Command {
  return gpg('--edit-key', fingerprint, 'change-usage', 'save');
}

export function showCard(): Command {
  return gpg('--card-status');
}

export function restartAgent(): Command {
  return commandOf('gpgconf', '--kill', 'gpg-agent');
}

/** Windows has no GPG_TTY: its prompt is a window, which a fresh agent opens. */
export function nameTerminal(): Command {
  return { ...restartAgent(), sh: 'export GPG_TTY=$(tty)' };
}

export type Install = { system: string; command: string };

/** How GnuPG is installed, or brought up to date, on each system. */
export const INSTALL_COMMANDS = {
  macos: { system: 'macOS, with Homebrew', command: 'brew install gnupg' },
  windows: { system: 'Windows', command: 'winget install GnuPG.Gpg4win' },
  debian: { system: 'Debian or Ubuntu', command: 'sudo apt install gnupg' },
  fedora: { system: 'Fedora', command: 'sudo dnf install gnupg2' },
  arch: { system: 'Arch Linux', command: 'sudo pacman -S gnupg' },
} satisfies Record<string, Install>;

export const GNUPG_DOWNLOADS = 'https://gnupg.org/download/';
