import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { WizardPage } from './pages/WizardPage';
import { expectClaimOnChain } from './support/expectClaimOnChain';
import { expect, test as base } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';
import { Safe } from './support/Safe';

type Open = (options?: Parameters<Safe['open']>[2]) => Promise<WizardPage>;

/** As much of Playwright's list as keeps its clicks and requests reliable. */
const TURNED_OFF = 'PaintHolding,AvoidCorsURLLoaderRestartOnRedirect';

const test = base.extend<{ safe: Safe; openInSafe: Open }>({
  // Playwright's own list turns off partitioned storage, which every frame has in a real Chromium.
  launchOptions: ({ launchOptions }, use) =>
    use({ ...launchOptions, args: [...launchOptions.args!, `--disable-features=${TURNED_OFF}`] }),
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
  await wizard.sees('Waiting for it to enter a block.');
  expect(safe.queue).toHaveLength(1);

  await wizard.page.goto(new URL(wizard.page.url()).origin);
  await wizard.sees('Waiting for it to enter a block.');
  const { transactionHash } = await safe.execute();
  await wizard.seesSuccess();
  await wizard.sees(transactionHash);
  await expectClaimOnChain(sandbox, safe.address, fingerprint);
  expect(safe.queue).toEqual([]);
});

test('a Safe goes on unsigned while its co-signer is away', async ({
  page,
  openInSafe,
  safe,
  gpg,
  sandbox,
}) => {
  let comeBack!: () => void;
  safe.coSigner = new Promise<void>((resolve) => (comeBack = resolve));
  const fingerprint = await gpg.newKey();
  const wizard = await openInSafe();
  await wizard.button('Continue').click();
  await wizard.listing.fill(fingerprint);
  await wizard.button('Sign with Wallet').click();
  await wizard.sees('Confirm the message in your wallet.');
  await wizard.button('Go on without a signature').scrollIntoViewIfNeeded();
  await inspectScreen(page, 'safe-co-signer-away');
  await wizard.button('Go on without a signature').click();
  await expect(wizard.signedMessage).toBeVisible();

  await wizard.page.goto(new URL(wizard.page.url()).origin);
  await wizard.signAddress();
  await wizard.sees('"signature": null');
  await wizard.publish();
  await expect.poll(() => safe.queue).toHaveLength(1);
  comeBack();
  await safe.execute();
  await wizard.seesSuccess();
  await expectClaimOnChain(sandbox, safe.address, fingerprint);
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    wizard.button('Download the attestation file').click(),
  ]);
  const { wallet } = JSON.parse(readFileSync(await file.path(), 'utf8'));
  expect(wallet).toMatchObject({ type: 'contract', signature: null });
});

test('a Safe that went on unsigned can be asked again', async ({ openInSafe, gpg }) => {
  const wizard = await openInSafe();
  await wizard.button('Continue').click();
  await wizard.listing.fill(await gpg.newKey());
  await wizard.button('Go on without a signature').click();
  await expect(wizard.signedMessage).toBeVisible();
  await wizard.button('Back').click();
  await wizard.button('Ask the wallet again').click();
  await wizard.sees('signature checks out');
});

test('a Safe that is slow to answer still connects by itself', async ({ openInSafe, safe }) => {
  let finish!: () => void;
  safe.loaded = new Promise<void>((resolve) => (finish = resolve));
  const wizard = await openInSafe();
  await wizard.sees('Your wallet did not answer.');
  finish();
  await wizard.sees(safe.address);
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
