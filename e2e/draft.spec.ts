import type { Page } from '@playwright/test';
import { expect, test } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

const everythingSaved = (page: Page) =>
  page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]));

test('a reload or Back at any step loses nothing', async ({ page, wizard, gpg, wallet }) => {
  const fingerprint = await gpg.newKey();
  await wizard.toFingerprintStep();
  await wizard.listing.fill(fingerprint);
  await page.reload();
  await expect(wizard.listing).toHaveValue(fingerprint);
  await wizard.button('Sign with Wallet').click();
  await wizard.sees('signature checks out');
  await page.reload();
  await wizard.button('Continue').click();
  await wizard.signAddress();
  await page.reload();
  await expect(wizard.publishButton).toBeVisible();

  await page.goBack();
  await expect(wizard.signedMessage).toHaveValue(/BEGIN PGP SIGNED MESSAGE/);
  await expect(wizard.publicKey).toHaveValue(/BEGIN PGP PUBLIC KEY/);
  await page.goBack();
  await expect(wizard.listing).toHaveValue(fingerprint);
  await page.goForward();
  await expect(wizard.signedMessage).toBeVisible();
  await page.goForward();
  await wizard.publish();
  await wizard.seesSuccess();
  await page.reload();
  await wizard.seesSuccess();
  await page.goBack();
  await wizard.sees('Nothing has changed');
  expect(wallet.calls.filter(({ method }) => /sign|send/.test(method))).toHaveLength(2);
});

test('a header link clicked as the wizard opens still leads to its page', async ({
  page,
  wizard,
}) => {
  await wizard.toFingerprintStep();
  await wizard.button('Disconnect').click();
  await page.goto('/');
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/guide?*', (route) => released.then(() => route.continue()));
  await wizard.button('Connect Wallet').click();
  const chosen = page.getByRole('button', { name: /Headless Wallet/ });
  await expect(chosen).toBeVisible();
  // The link is behind the list of wallets, and its page is held back until the wizard has opened.
  await page.locator('nav a[href="/guide"]').dispatchEvent('click');
  await chosen.click();
  await expect(page).toHaveURL('/#fingerprint');
  release();
  await expect(page).toHaveURL('/guide');
});

test('with storage turned off, a claim still goes through', async ({ page, wizard, gpg }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get, configurable: true });
  });
  await page.goto('/');
  await wizard.button('Connect Wallet').click();
  await wizard.button(/Other wallets/).click();
  await expect(wizard.button('Coinbase Wallet')).toBeVisible();

  await wizard.claim(await gpg.newKey());
  await wizard.sees('your draft is not saved');
});

test('with storage full, the draft survives a reload in its tab', async ({ page, wizard, gpg }) => {
  await page.addInitScript(() => {
    for (let size = 2 ** 22, count = localStorage.length; size >= 1;) {
      try {
        localStorage.setItem(String(count++), 'x'.repeat(size));
      } catch {
        size = Math.floor(size / 2);
      }
    }
  });
  await wizard.toReviewStep(await gpg.newKey());
  await page.reload();
  await wizard.publish();
  await wizard.seesSuccess();
});

test('corrupt storage is told, set aside and survived', async ({ page, wizard, gpg }) => {
  const fingerprint = await gpg.newKey();
  await wizard.toSignatureStep(fingerprint);
  await page.evaluate(() =>
    Object.keys(localStorage).forEach((key) => localStorage.setItem(key, '{"broken')),
  );
  await page.reload();
  await wizard.connectWallet();
  await wizard.sees('could not be read');
  await wizard.button('Continue').click();
  await wizard.signFingerprint(fingerprint);
  await wizard.signAddress();
  await wizard.publish();
  await wizard.seesSuccess();
  expect(await everythingSaved(page)).toContain(':unreadable');
});

test('a private key is refused in every field, and is never stored, logged or sent', async ({
  page,
  wizard,
  gpg,
}) => {
  const fingerprint = await gpg.newKey();
  const armored = (await gpg.run(['--armor', '--export-secret-keys'])).text;
  const binary = (await gpg.run(['--export-secret-keys'])).stdout;
  const secretLine = armored.split('\n')[3]!;
  const leaks: string[] = [];
  page.on('console', (message) => leaks.push(message.text()));
  page.on('request', (request) => leaks.push(request.url(), request.postData() ?? ''));

  await wizard.toFingerprintStep();
  await wizard.listing.fill(armored);
  await wizard.sees('That was a private key');
  await expect(wizard.listing).toHaveValue('');
  await inspectScreen(page, 'private-key');
  leaks.push(await everythingSaved(page));

  await wizard.signFingerprint(fingerprint);
  await wizard.signedMessage.fill(armored.replace(/^/gm, '> '));
  await expect(wizard.signedMessage).toHaveValue('');
  await wizard.publicKey.fill('something');
  await wizard.chooseFile(wizard.publicKey, binary);
  await expect(wizard.text('That was a private key')).toHaveCount(2);
  await expect(wizard.publicKey).toHaveValue('');
  leaks.push(await everythingSaved(page), await page.content());
  expect(leaks.join('\n')).not.toContain(secretLine);
});
