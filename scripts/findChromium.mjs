import { createRequire } from 'node:module';
import { findProgram, isProgram } from './findProgram.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome'];

/** The path in CHROMIUM_PATH, else a Chromium on the PATH, else Playwright's own, else undefined. */
export function findChromium() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !isProgram(chosen)) throw new Error(`CHROMIUM_PATH is not a program: ${chosen}`);
  return chosen || findProgram(...NAMES) || playwrightsOwn();
}

function playwrightsOwn() {
  const path = createRequire(import.meta.url)('@playwright/test').chromium.executablePath();
  return isProgram(path) ? path : undefined;
}
