import { WizardPage } from './pages/WizardPage';
import { expectClaimOnChain } from './support/expectClaimOnChain';
import { expect, test } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

test('with no wallet and no gpg, clicks alone make a claim', async ({ page, gpg, sandbox }) => {
  const wizard = new WizardPage(page, gpg);
  await page.goto('/');
  await wizard.button('Use the test wallet').click();
  await wizard.button('Continue').click();
  await wizard.button('Use a sample key').click();
  const message = await wizard.text(/GPG key with fingerprint/).innerText();
  await inspectScreen(page, 'sample-fingerprint');
  await wizard.button('Sign with Wallet').click();
  await wizard.button('Continue').click();
  await page.reload();
  await wizard.sees('The sample key has done this step');
  await wizard.sees('Verified: your key signed this address.');
  await inspectScreen(page, 'sample-signature');
  await wizard.button('Continue').click();
  await wizard.publish();
  await wizard.sees('Verified on chain.');

  const owner = sandbox.chain.accounts[0]!;
  const { userIds } = await expectClaimOnChain(sandbox, owner, message.slice(-40));
  expect(userIds).toEqual(['Sample Person <sample@example.org>']);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain('PRIVATE');
});

test('each sample is a new key, and leaves nothing behind for a real one', async ({
  page,
  wizard,
  gpg,
}) => {
  expect((await page.request.get('/api/sample-key?address=nobody')).status()).toBe(400);
  await wizard.toFingerprintStep();
  await page.route('**/api/sample-key?*', (route) => route.abort(), { times: 1 });
  await wizard.button('Use a sample key').click();
  await wizard.sees('The sandbox made no key.');
  await wizard.button('Use a sample key').click();
  await expect(wizard.listing).toHaveValue(/Sample Person/);
  const first = await wizard.listing.inputValue();
  await wizard.button('Use a sample key').click();
  await expect(wizard.listing).not.toHaveValue(first);

  await wizard.signFingerprint(await gpg.newKey());
  await expect(wizard.signedMessage).toHaveValue('');
  await expect(wizard.publicKey).toHaveValue('');
  await expect(wizard.text('sample key')).toBeHidden();
});
