import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/findChromium.mjs';
import { LOOPBACK_ONLY } from './e2e/support/loopbackOnly';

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
    launchOptions: { executablePath: findChromium(), args: LOOPBACK_ONLY },
  },
});
