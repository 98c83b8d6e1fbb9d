import { createChainClient } from '@/lib/registry/createChainClient';
import { readClaims } from '@/lib/registry/readClaims';
import { NETWORKS } from '@/lib/settings/networks';
import { installPackage } from '@/test/installPackage';
import { startSignet } from '@/test/startSignet';
import { WizardPage } from './pages/WizardPage';
import { expect, test as base } from './support/fixtures';

const test = base.extend<{ demo: string[] }>({
  demo: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const installed = await installPackage();
      try {
        const { urls, stop } = await startSignet(installed.signet, ['demo', '--port', '0']);
        await use(urls);
        await stop();
      } finally {
        installed.dispose();
      }
    },
    { timeout: 600_000 },
  ],
});

test('the installed package’s demo takes a claim, and serves it', async ({ page, gpg, demo }) => {
  const [app, chain] = demo as [string, string];
  const fingerprint = await gpg.newKey();
  const wizard = new WizardPage(page, gpg);
  await page.goto(app);
  await wizard.button('Use the test wallet').click();
  await wizard.button('Continue').click();
  await wizard.signFingerprint(fingerprint);
  await wizard.signAddress();
  await wizard.publish();
  await wizard.seesSuccess();

  const { claims } = await (await page.request.get(`${app}/api/identity/${fingerprint}`)).json();
  expect(claims).toMatchObject([{ fingerprint, verified: true }]);
  const client = createChainClient({ network: NETWORKS.sandbox, rpcUrls: [chain] });
  expect(await readClaims(client, claims[0].owner)).toMatchObject([{ fingerprint }]);
});
