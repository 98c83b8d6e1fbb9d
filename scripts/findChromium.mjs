import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { findProgram, isProgram } from './findProgram.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome'];

/** The path in CHROMIUM_PATH, else a Chromium on the PATH, else Playwright's own, else undefined. */
export function findChromium() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen) return isProgram(chosen) ? chosen : undefined;
  return NAMES.map((name) => findProgram(name)).find(starts) ?? playwrightsOwn();
}

/** Chromium's headless shell if it is on the PATH, unless CHROMIUM_PATH chooses the browser. */
export function findHeadlessShell() {
  return process.env.CHROMIUM_PATH ? undefined : findProgram('chromium-headless-shell');
}

// Ubuntu's chromium-browser can be a script that only says to install a snap.
function starts(path) {
  return path && spawnSync(path, ['--version'], { timeout: 30_000 }).status === 0;
}

function playwrightsOwn() {
  const path = createRequire(import.meta.url)('@playwright/test').chromium.executablePath();
  return isProgram(path) ? path : undefined;
}
