import type { Page } from '@playwright/test';
import { WizardPage } from './pages/WizardPage';
import { expectClaimOnChain } from './support/expectClaimOnChain';
import { expect, test as base } from './support/fixtures';
import { Safe } from './support/Safe';

type Open = (options?: Parameters<Safe['open']>[2]) => Promise<WizardPage>;

const test = base.extend<{ safe: Safe; openInSafe: Open }>({
  safe: async ({ sandbox }, use) => use(await Safe.deploy(sandbox.chain.client)),
  // A frame finds its controls as a page does.
  openInSafe: ({ page, app, gpg, safe }, use) =>
    use(
      async (options) =>
        new WizardPage((await safe.open(page, app, options)) as unknown as Page, gpg),
    ),
});

test('a 2-of-2 Safe with no ETH connects by itself, signs, and publishes once both agree', async ({
  openInSafe,
  safe,
  gpg,
  sandbox,
}) => {
  const fingerprint = await gpg.newKey();
  const wizard = await openInSafe();
  await wizard.sees(safe.address);
  await wizard.button('Continue').click();
  await wizard.listing.fill(fingerprint);
  await wizard.button('Sign with Wallet').click();
  await wizard.sees('signature checks out');
  await wizard.button('Continue').click();
  await wizard.signAddress();
  await wizard.publish();
  await expect.poll(() => safe.queue).toHaveLength(1);

  await wizard.page.goto(wizard.page.url());
  await wizard.sees(safe.address);
  await expect(wizard.publishButton).toBeHidden();
  const { transactionHash } = await safe.execute();
  await wizard.seesSuccess();
  await wizard.sees(transactionHash);
  await expectClaimOnChain(sandbox, safe.address, fingerprint);
  expect(safe.queue).toEqual([]);
});

for (const declines of [false, true]) {
  test(`Copy works in a Safe whose owner ${declines ? 'declines' : 'grants'} the clipboard`, async ({
    page,
    openInSafe,
  }) => {
    const wizard = await openInSafe({ declines });
    expect(
      await wizard.page.evaluate("document.featurePolicy.allowsFeature('clipboard-write')"),
    ).toBe(!declines);
    await page.evaluate(() => navigator.clipboard.writeText('something else'));
    await wizard.button('Continue').click();
    const command = wizard.page.getByRole('group', { name: 'Command', exact: true }).first();
    await command.getByRole('button', { name: /^Copy/ }).click();
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toBe(await command.locator('pre').innerText());
    await expect(command).not.toContainText('by hand');
  });
}

test('a Safe on another network is told that it cannot switch', async ({ openInSafe }) => {
  const wizard = await openInSafe({ chainId: 1 });
  await wizard.button('Switch to Signet sandbox').click();
  await wizard.sees('A Safe lives on one network.');
});
