import { defineConfig } from '@playwright/test';
import { findChromium, findHeadlessShell } from './scripts/findChromium.mjs';
import { LOOPBACK_ONLY } from './e2e/support/loopbackOnly';

const launch = (executablePath?: string) => ({
  launchOptions: { executablePath, args: LOOPBACK_ONLY },
});
const chromium = findChromium();

// A whole claim, and the tests that lean on the browser's own permissions, wallet or caches.
const IN_FULL_BROWSER = /\/(claim|licence|safe|weight)\.spec\.ts$/;

export default defineConfig({
  testDir: 'e2e',
  forbidOnly: Boolean(process.env.CI),
  retries: 0,
  // Each worker has its own chain, services and server.
  workers: 2,
  reporter: 'list',
  // These only end a hang: speed is the benchmarks' business.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    userAgent: 'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 Chrome/140.0.0.0 Safari/537.36',
    permissions: ['clipboard-read', 'clipboard-write'],
  },
  projects: [
    // The shell is Chromium's engine without its windows, and needs a quarter less time.
    { name: 'shell', testIgnore: IN_FULL_BROWSER, use: launch(findHeadlessShell() ?? chromium) },
    { name: 'browser', testMatch: IN_FULL_BROWSER, use: launch(chromium) },
  ],
});
