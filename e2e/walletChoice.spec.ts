import type { Page } from '@playwright/test';
import type { WizardPage } from './pages/WizardPage';
import { expect, test as base } from './support/fixtures';
import { HeadlessWallet, newAccount } from './support/HeadlessWallet';
import { inspectScreen } from './support/inspectScreen';

/** `other` is a second extension, which has not been asked for anything yet. */
const test = base.extend<{ other: HeadlessWallet }>({
  other: async ({ context, sandbox }, use) => {
    const options = { name: 'Second Wallet', setsWindow: false };
    const other = new HeadlessWallet(context, sandbox.chain, options);
    await other.install();
    await use(other);
  },
});

async function connectOther(wizard: WizardPage): Promise<void> {
  await wizard.button('Connect Wallet').click();
  await wizard.page.getByRole('button', { name: /Second Wallet/ }).click();
}

/** Has the wallet change account, and waits until the page has asked it about that. */
async function speakUp(page: Page, wallet: HeadlessWallet): Promise<void> {
  const asked = wallet.holdNext('eth_accounts');
  await wallet.useAccount(newAccount());
  await (
    await asked
  )();
  // A round trip behind that answer, and then a frame for the page to draw what it made of it.
  await wallet.roundTrip(page);
  await page.evaluate(() => new Promise(requestAnimationFrame));
}

const isConnected = ({ page }: WizardPage, { address }: HeadlessWallet) =>
  expect(page.getByRole('main')).toContainText(`Connected as${address}`);

async function disconnectsInOneClick(wizard: WizardPage): Promise<void> {
  await wizard.button('Disconnect').click();
  await expect(wizard.button('Connect Wallet')).toBeVisible();
  await expect(wizard.text('Connected as')).toBeHidden();
}

test('a remembered wallet that never answers is given up, and the list still opens', async ({
  page,
  wizard,
  wallet,
  other,
}) => {
  await wizard.toFingerprintStep();
  const wake = wallet.hang();
  await page.goto('/');
  await wizard.sees('Your wallet did not answer.');
  await inspectScreen(page, 'wallet-silent');

  // This time the person does not wait, and tries the silent wallet first.
  await page.goto('/');
  await wizard.connectWallet();
  await wizard.sees('Answer the request in Headless Wallet.');
  await connectOther(wizard);
  await isConnected(wizard, other);
  wake();
  await speakUp(page, wallet);
  await isConnected(wizard, other);
});

test('a wallet that goes silent midway is given up, and resumes when it answers', async ({
  page,
  wizard,
  wallet,
  gpg,
}) => {
  await page.clock.install();
  await wizard.toReviewStep(await gpg.newKey());
  const wake = wallet.hang();
  const before = wallet.calls.length;
  await wizard.publish();
  await expect.poll(() => wallet.calls.length).toBeGreaterThan(before);
  await page.clock.fastForward(10_000);
  await wizard.sees('Your wallet did not answer.');

  await page.goto('/');
  await wizard.sees(/Reconnecting|did not answer/);
  wake();
  await expect(wizard.publishButton).toBeVisible();
  expect(wallet.transactions).toEqual([]);
});

test('a second permitted wallet never takes over, before or after Disconnect', async ({
  page,
  wizard,
  wallet,
  other,
}) => {
  await other.permit(true);
  await page.goto('/', { waitUntil: 'networkidle' });
  await wizard.button('Connect Wallet').click();
  await expect(page.getByRole('dialog')).toContainText('Second Wallet');
  // MetaMask also sets `window.ethereum`, which is no further wallet.
  await expect(page.getByRole('dialog')).not.toContainText('Browser Wallet');
  const prompt = wallet.holdNext('eth_requestAccounts');
  await page.getByRole('button', { name: /Headless Wallet/ }).click();
  const approve = await prompt;
  await speakUp(page, other);
  await approve();
  await isConnected(wizard, wallet);

  await speakUp(page, other);
  await other.useChain(1);
  await wizard.button('Continue').click();
  await isConnected(wizard, wallet);

  await disconnectsInOneClick(wizard);
  await speakUp(page, other);
  await expect(wizard.text('Connected as')).toBeHidden();
  await connectOther(wizard);
  await isConnected(wizard, other);
});

test('a wallet that was disabled does not come back in place of its successor', async ({
  wizard,
  wallet,
  other,
}) => {
  await wizard.toFingerprintStep();
  await wallet.disable();
  await wizard.page.goto('/');
  await connectOther(wizard);
  await isConnected(wizard, other);
  await wallet.injectLate();
  await speakUp(wizard.page, wallet);
  await isConnected(wizard, other);
  await disconnectsInOneClick(wizard);
});

for (const announces of [true, false]) {
  test(`a wallet that starts late, ${announces ? 'announced' : 'unannounced'}, is resumed, and can be left and listed`, async ({
    page,
    context,
    wizard,
    wallet,
  }) => {
    const name = announces ? /Headless Wallet/ : /Browser Wallet/;
    if (!announces) {
      await context.addInitScript(() =>
        addEventListener('eip6963:announceProvider', (event) => event.stopImmediatePropagation()),
      );
    }
    await page.goto('/');
    await wizard.button('Connect Wallet').click();
    await page.getByRole('button', { name }).click();
    await isConnected(wizard, wallet);

    await wallet.disable();
    await page.goto('/');
    await wizard.button('Connect Wallet').click();
    await wizard.sees('No wallet is installed');
    await wallet.injectLate();
    await isConnected(wizard, wallet);
    await disconnectsInOneClick(wizard);

    await wizard.button('Connect Wallet').click();
    await page.getByRole('button', { name }).click();
    await isConnected(wizard, wallet);
  });
}

test('a prompt that is approved after another wallet was chosen changes nothing', async ({
  page,
  wizard,
  wallet,
  other,
}) => {
  await page.goto('/');
  const prompt = wallet.holdNext('eth_requestAccounts');
  await wizard.connectWallet();
  const approve = await prompt;
  await wizard.sees('Answer the request in Headless Wallet.');
  await connectOther(wizard);
  await isConnected(wizard, other);
  await approve();
  await expect.poll(() => wallet.calls.at(-1)?.method).toMatch(/eth_chainId|eth_accounts/);
  await wallet.roundTrip(page);
  await wizard.button('Continue').click();
  await isConnected(wizard, other);
  await disconnectsInOneClick(wizard);
});
