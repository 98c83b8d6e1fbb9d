import type { Page } from '@playwright/test';
import { AppPage } from './pages/AppPage';
import { expect, test } from './support/fixtures';
import type { HeadlessWallet } from './support/HeadlessWallet';
import { inspectScreen } from './support/inspectScreen';

/** Opens a page with every script file held back. Gives the function that lets them through. */
async function openWithoutScripts(page: Page, path = '/'): Promise<() => void> {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/*.js', (route) => released.then(() => route.continue()));
  await page.goto(path, { waitUntil: 'commit' });
  return release;
}

const prompts = ({ calls }: HeadlessWallet) =>
  calls.map(({ method }) => method).filter((method) => /_request/.test(method));

for (const path of ['/', '/manage', '/proofs']) {
  test(`${path} asks the wallet before any script file arrives, and only once`, async ({
    page,
    wizard,
    wallet,
  }) => {
    const release = await openWithoutScripts(page, path);
    await wizard.connectWallet();
    await expect.poll(() => prompts(wallet)).toEqual(['eth_requestAccounts']);
    release();
    await expect(wizard.button('Connect Wallet')).toBeHidden();
    await expect(page.getByRole('dialog')).toBeHidden();
    expect(prompts(wallet)).toEqual(['eth_requestAccounts']);
  });
}

test('the list stays as the scripts arrive, and works by keyboard', async ({
  page,
  wizard,
  wallet,
}) => {
  await page.goto('/');
  await wizard.connectWallet();
  await wizard.button('Disconnect').click();
  await expect.poll(() => wallet.calls.at(-1)?.method).toBe('wallet_revokePermissions');

  const release = await openWithoutScripts(page);
  await wizard.button('Connect Wallet').press('Enter');
  await page.keyboard.press('Escape');
  await expect(wizard.button('Connect Wallet')).toBeFocused();
  await page.keyboard.press('Enter');
  release();
  await page.waitForLoadState('networkidle');
  await expect(wizard.button('Headless Wallet')).toBeFocused();
  await inspectScreen(page, 'wallet-list-installed');

  const prompt = wallet.holdNext('eth_requestAccounts');
  await wizard.button('Headless Wallet').press('Enter');
  await wizard.sees('Answer the request in Headless Wallet.');
  await expect(wizard.button('Connect Wallet')).toBeEnabled();
  await (
    await prompt
  )();
  await expect(wizard.heading('Your wallet is connected')).toBeFocused();
});

test('an early refusal is put in words, and can be tried again', async ({
  page,
  wizard,
  wallet,
}) => {
  const release = await openWithoutScripts(page);
  wallet.refuseNext('eth_requestAccounts');
  await wizard.connectWallet();
  release();
  await wizard.sees('declined in your wallet');
  await wizard.connectWallet();
  await wizard.sees(wallet.address);
});

test('the list closes when the last connection resumes', async ({ page, wizard }) => {
  await wizard.toFingerprintStep();
  await page.goto('about:blank');
  const release = await openWithoutScripts(page);
  await wizard.button('Connect Wallet').click();
  release();
  await expect(wizard.listing).toBeVisible();
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('with no wallet installed, the list says so and leads to the others', async ({
  page,
  gpg,
}) => {
  const app = new AppPage(page, gpg);
  const release = await openWithoutScripts(page);
  await app.button('Connect Wallet').click();
  await app.sees('No wallet is installed in this browser.');
  release();
  await app.button(/Other wallets/).click();
  await expect(app.button('Coinbase Wallet')).toBeVisible();
  await inspectScreen(page, 'other-wallets');
});

test('the list also works where a link led to the page, and outlives a failed download', async ({
  page,
  wizard,
  wallet,
}) => {
  await page.goto('/guide', { waitUntil: 'networkidle' });
  await page.getByRole('navigation').getByRole('link', { name: 'Claim' }).click();
  await expect(wizard.button('Connect Wallet')).toBeVisible();
  await page.route('**/*.js', async (route) => {
    const response = await route.fetch();
    await (/data-rk/.test(await response.text()) ? route.abort() : route.continue());
  });
  await wizard.button('Connect Wallet').click();
  await wizard.button(/Other wallets/).click();
  await wizard.sees('did not download');
  await wizard.connectWallet();
  await wizard.sees(wallet.address);
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});

test('an early click on the test wallet is kept', async ({ page, gpg }) => {
  const app = new AppPage(page, gpg);
  const release = await openWithoutScripts(page);
  await app.button('Use the test wallet').click();
  release();
  await expect(app.heading('Your wallet is connected')).toBeVisible();
});

test('a wallet that predates EIP-6963 is listed, and an announced name stays text', async ({
  page,
  wizard,
  wallet,
}) => {
  const name = '<img src=x> Wallet';
  const release = await openWithoutScripts(page);
  await expect(wizard.button('Connect Wallet')).toBeVisible();
  await page.evaluate((name) => {
    const announce = (detail: unknown) =>
      dispatchEvent(new CustomEvent('eip6963:announceProvider', { detail }));
    announce(null);
    announce({ info: { rdns: 'org.example.odd', name, icon: '/icon.svg' }, provider: {} });
    addEventListener('eip6963:announceProvider', (event) => {
      Object.assign(window, { ethereum: new Proxy((event as CustomEvent).detail.provider, {}) });
    });
  }, name);
  await wizard.button('Connect Wallet').click();
  await expect(wizard.button(name)).toBeVisible();
  await expect(wizard.button(name).locator('img')).toHaveCount(0);
  await wizard.button('Browser Wallet').click();
  release();
  await wizard.sees(wallet.address);
});
