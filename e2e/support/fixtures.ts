import { test as base, expect } from '@playwright/test';
import { resolve } from 'node:path';
import { startSandbox, type Sandbox } from '@/sandbox/startSandbox';
import { Gpg } from '@/test/gpg';
import { startSignet } from '@/test/startSignet';
import { WizardPage } from '../pages/WizardPage';
import { HeadlessWallet } from './HeadlessWallet';

export { expect };

export const SIGNET = resolve('dist/cli/signet.js');

type PerWorker = {
  /** With `true` the app gets no settings at all, and the local chain has ID 1. */
  mainnet: boolean;
  sandbox: Sandbox;
  /** The URL of the production build. */
  app: string;
};

type PerTest = { gpg: Gpg; wallet: HeadlessWallet; wizard: WizardPage; strictPages: undefined };

export const test = base.extend<PerTest, PerWorker>({
  mainnet: [false, { option: true, scope: 'worker' }],
  sandbox: [
    async ({ mainnet }, use) => {
      const sandbox = await startSandbox({ chainId: mainnet ? 1 : undefined });
      await use(sandbox);
      await sandbox.stop();
    },
    { scope: 'worker' },
  ],
  app: [
    async ({ sandbox, mainnet }, use) => {
      const app = await startSignet(SIGNET, ['serve', '--port', '0'], mainnet ? {} : sandbox.env);
      await use(app.urls[0]!);
      await app.stop();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ app }, use) => use(app),
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  gpg: async ({}, use) => {
    const gpg = new Gpg();
    await use(gpg);
    await gpg.dispose();
  },
  wallet: async ({ context, sandbox }, use) => {
    const wallet = new HeadlessWallet(context, sandbox.chain);
    await wallet.install();
    await use(wallet);
  },
  wizard: async ({ page, gpg, wallet }, use) => {
    await wallet.setBalance('10');
    await use(new WizardPage(page, gpg));
  },
  // Any uncaught error or breach of the content security policy fails the test.
  strictPages: [
    async ({ context, sandbox }, use) => {
      const faults: string[] = [];
      context.on('weberror', (error) => faults.push(error.error().stack ?? error.error().message));
      await context.exposeFunction('reportViolation', (text: string) => faults.push(text));
      await context.addInitScript(`addEventListener('securitypolicyviolation', (event) =>
        reportViolation(event.violatedDirective + ' blocked ' + event.blockedURI + ' in ' + event.sourceFile))`);
      await use(undefined);
      for (const service of ['keyserver', ...Object.keys(sandbox.services.mirrors)]) {
        sandbox.services.setFault(service);
      }
      await sandbox.chain.client.setAutomine(true);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});
