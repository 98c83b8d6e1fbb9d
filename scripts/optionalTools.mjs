import { spawnSync } from 'node:child_process';
import { findProgram } from './findProgram.mjs';

/** Programs that only a few tests need. Those tests are skipped where the program is missing. */
export const OPTIONAL_TOOLS = {
  firefox: {
    label: 'Firefox',
    setting: 'FIREFOX_PATH',
    names: ['firefox-esr', 'firefox'],
    version: /Firefox \d/,
  },
  nginx: {
    label: 'nginx',
    setting: 'NGINX_PATH',
    names: ['nginx'],
    versionFlag: '-v',
    version: /^nginx version/,
  },
  powershell: {
    label: 'PowerShell 7',
    setting: 'PWSH_PATH',
    names: ['pwsh'],
    version: /^PowerShell \d/,
  },
  newGpg: {
    label: 'GnuPG 2.5 or later',
    setting: 'NEW_GPG_PATH',
    names: ['gpg'],
    version: /^gpg \(GnuPG[^)]*\) (2\.([5-9]|\d\d)|[3-9])\./,
  },
  sshd: {
    label: 'OpenSSH’s server',
    setting: 'SSHD_PATH',
    names: ['sshd'],
    version: /^OpenSSH_\d/m,
  },
};

/** The path in the tool's setting, else where it is on the PATH, if that program is the right one. */
export function findOptionalTool(tool) {
  const { setting, names, version, versionFlag = '--version' } = OPTIONAL_TOOLS[tool];
  const chosen = process.env[setting];
  const paths = chosen ? [chosen] : names.map((name) => findProgram(name)).filter(Boolean);
  const options = { encoding: 'utf8', timeout: 60_000 };
  // sshd knows no such option, and gives its version with its complaint.
  const answerOf = (path) => spawnSync(path, [versionFlag], options).output?.join('') ?? '';
  return paths.find((path) => version.test(answerOf(path)));
}

/** Says which tests will be skipped. A tool that was named and is not there ends the run instead. */
export function describeSkipped() {
  const missing = Object.keys(OPTIONAL_TOOLS).filter((tool) => !findOptionalTool(tool));
  return missing.map((tool) => {
    const { label, setting } = OPTIONAL_TOOLS[tool];
    if (!process.env[setting])
      return `Skipped the tests that need ${label}. Put it on the PATH, or name it in ${setting}.`;
    console.error(`${setting} does not name ${label}. Correct it, or unset it.`);
    return process.exit(1);
  });
}
