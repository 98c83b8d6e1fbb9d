import type { Locator, Page } from '@playwright/test';
import { findViolations } from './support/findViolations';
import { expect, test } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

async function tabTo(page: Page, target: Locator): Promise<void> {
  await expect(target).toBeEnabled();
  for (let presses = 0; presses < 40; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reaches ${target}.`);
}

test('a whole claim by keyboard alone, with focus on each step and verdicts announced', async ({
  page,
  wizard,
  gpg,
}) => {
  const press = async (target: Locator, key = 'Enter') => {
    await tabTo(page, target);
    await page.keyboard.press(key);
  };
  const paste = async (field: Locator, command: string) => {
    await tabTo(page, field);
    await page.keyboard.insertText(await wizard.runCommand(command));
  };
  const arrives = (title: string) => expect(wizard.heading(title)).toBeFocused();
  const announced = (text: string) =>
    expect(page.locator('[aria-live]').getByText(text)).toBeVisible();
  await gpg.newKey();

  await page.goto('/');
  await press(wizard.button('Connect Wallet'));
  await press(page.getByRole('button', { name: /Headless Wallet/ }));
  await arrives('Your wallet is connected');
  await press(wizard.button('Continue'));
  await arrives('Name your key');
  await paste(wizard.listing, '--fingerprint');
  await press(wizard.button('Sign with Wallet'));
  await announced('signature checks out');
  await press(wizard.button('Continue'));
  await arrives('Sign your address with gpg');
  await paste(wizard.signedMessage, '--clearsign');
  await announced('Verified: your key signed this address.');
  await press(wizard.button('Continue'));
  await arrives('Review and publish');
  await press(wizard.consent, 'Space');
  await press(wizard.publishButton);
  await arrives('The claim is published');
  await announced('Verified on chain.');
});

test('the header leads to every page', async ({ page }) => {
  await page.goto('/nowhere');
  await expect(page.getByRole('heading', { name: 'There is no such page' })).toBeVisible();
  await inspectScreen(page, 'not-found');
  for (const name of ['Scry', 'Proofs', 'Manage', 'Sponsor', 'Verify', 'Guide', 'Claim']) {
    const link = page.getByRole('navigation', { name: 'Pages' }).getByRole('link', { name });
    await link.click();
    await expect(link).toHaveAttribute('aria-current', 'page');
    await expect(page).toHaveURL(name === 'Claim' ? '/' : `/${name.toLowerCase()}`);
    await expect(page.getByRole('heading', { level: 1 })).not.toHaveText('There is no such page');
  }
});

test('the error page keeps the draft', async ({ page, wizard }) => {
  await wizard.toFingerprintStep();
  await wizard.listing.fill('typed so far');
  // The next screen to take the focus crashes.
  await page.evaluate(() => {
    const { scrollTo } = window;
    window.scrollTo = () => {
      window.scrollTo = scrollTo;
      throw new Error('A crash, for this test');
    };
  });
  await wizard.button('Back').click();
  await expect(wizard.heading('This page stopped working')).toBeVisible();
  await inspectScreen(page, 'error');
  await wizard.button('Reload and carry on').click();
  await wizard.button('Continue').click();
  await expect(wizard.listing).toHaveValue('typed so far');
});

test('axe finds a fault in a page, and in a frame from another origin', async ({ page }) => {
  const serve = (url: string, content: string) =>
    page.route(url, (route) =>
      route.fulfill({
        contentType: 'text/html',
        body: `<html lang="en"><title>A</title>${content}`,
      }),
    );
  await serve('https://inner.test/', '<button></button>');
  await serve(
    'https://outer.test/',
    '<p style="color: #eee">Faint</p><iframe title="Inner" src="https://inner.test/"></iframe>',
  );
  await page.goto('https://outer.test/');
  expect(await findViolations(page)).toEqual([
    expect.stringMatching(/^button-name: /),
    expect.stringMatching(/^color-contrast: .*Faint/),
  ]);
});
