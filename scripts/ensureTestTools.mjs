import { findChromium } from './findChromium.mjs';
import { findProgram } from './findProgram.mjs';
import { binOf, tryRun } from './run.mjs';

// For each program that the tests run, its package under apt, Homebrew and dnf.
const PACKAGES = {
  gpg: ['gnupg', 'gnupg', 'gnupg2'],
  dirmngr: ['dirmngr', 'gnupg', 'gnupg2'],
  curl: ['curl', 'curl', 'curl'],
  git: ['git', 'git', 'git'],
  chromium: ['chromium', 'chromium', 'chromium'],
};
const INSTALLERS = ['sudo apt install', 'brew install', 'sudo dnf install'];

const isFound = (tool) => (tool === 'chromium' ? findChromium() : findProgram(tool));
const packagesOf = (tools, column) => [...new Set(tools.map((tool) => PACKAGES[tool][column]))];

/** Installs the programs that the tests need where it can, or else says what to install and exits. */
export function ensureTestTools({ browser }) {
  const needed = Object.keys(PACKAGES).filter((tool) => browser || tool !== 'chromium');
  const missingTools = () => needed.filter((tool) => !isFound(tool));
  if (browser && process.env.CHROMIUM_PATH && !findChromium()) {
    console.error('CHROMIUM_PATH does not name a program. Correct it, or unset it.');
    process.exit(1);
  }
  const canUseApt = process.getuid?.() === 0 && findProgram('apt-get');
  const playwright = (...args) =>
    tryRun(process.execPath, [binOf('@playwright/test', 'playwright'), ...args]);
  // apt comes first, since its Chromium brings the libraries that it needs.
  if (canUseApt && missingTools().length > 0) {
    const packages = packagesOf(missingTools(), 0);
    tryRun('apt-get', ['update']);
    for (const name of packages) {
      const args = ['install', '--yes', '--no-install-recommends', name];
      tryRun('apt-get', args, { DEBIAN_FRONTEND: 'noninteractive' });
    }
  }
  if (browser && !findChromium()) {
    playwright('install', '--no-shell', ...(canUseApt ? ['--with-deps'] : []), 'chromium');
  }

  const missing = missingTools();
  if (missing.length === 0) return;
  console.error(`The tests need ${missing.join(', ')}. Run one of these, then "npm test" again:`);
  for (const [column, installer] of INSTALLERS.entries()) {
    console.error(`  ${installer} ${packagesOf(missing, column).join(' ')}`);
  }
  if (missing.includes('chromium'))
    console.error('Or set CHROMIUM_PATH to a Chrome that you have.');
  process.exit(1);
}
