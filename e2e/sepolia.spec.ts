import { NETWORKS } from '@/lib/settings/networks';
import { startSandbox } from '@/sandbox/startSandbox';
import { startSignet } from '@/test/startSignet';
import { answerRealHosts, SEPOLIA_HOSTS } from './support/answerRealHosts';
import { expectClaimOnChain } from './support/expectClaimOnChain';
import { expect, SIGNET, test as base } from './support/fixtures';

const test = base.extend({
  sandbox: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const sandbox = await startSandbox({ chainId: NETWORKS.sepolia.chainId });
      await use(sandbox);
      await sandbox.stop();
    },
    { scope: 'worker' },
  ],
  app: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const app = await startSignet(SIGNET, ['serve', '--port', '0'], {
        SIGNET_NETWORK: 'sepolia',
      });
      await use(app.urls[0]!);
      await app.stop();
    },
    { scope: 'worker' },
  ],
});

test('on Sepolia, each spare node carries a claim on when those before it fail', async ({
  context,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  const { outages, asked } = await answerRealHosts(context, sandbox);
  const fingerprint = await gpg.newKey();
  outages.set(SEPOLIA_HOSTS[0]!, 'refusal');
  await wizard.toFingerprintStep();
  await expect(wizard.listing).toBeVisible();
  await expect(wizard.button('Use a sample key')).toBeHidden();
  await wizard.signFingerprint(fingerprint);
  await wizard.signAddress();
  await wizard.sees(/ gas\b/);
  outages.set(SEPOLIA_HOSTS[1]!, '429');
  await wizard.publish();
  await wizard.seesSuccess();
  await expectClaimOnChain(sandbox, wallet.address, fingerprint);
  expect(asked).toEqual(expect.arrayContaining(SEPOLIA_HOSTS));
});
