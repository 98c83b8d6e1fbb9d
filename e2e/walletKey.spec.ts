import type { BrowserContext } from '@playwright/test';
import { generatePrivateKey } from 'viem/accounts';
import { test } from './pages/scryFixtures';
import { expect } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

const HELD = 'may be a wallet’s private key';

/** Gives every request so far that holds even a key ID's worth of `digits`. */
function watchFor(context: BrowserContext, digits: string) {
  const sent: string[] = [];
  context.on('request', (request) => sent.push(`${request.url()} ${request.postData()}`));
  const parts = [digits.slice(0, 16), digits.slice(-16)];
  return () => sent.filter((each) => parts.some((part) => each.toLowerCase().includes(part)));
}

test('a wallet’s private key leaves no search box, however it is written', async ({
  context,
  page,
  scry,
}) => {
  const digits = generatePrivateKey().slice(2);
  const leaks = watchFor(context, digits);
  const forms = [`0x${digits}`, digits, digits.toUpperCase(), ` "0x${digits}"\n`];

  for (const path of ['/scry', '/ens/nobody.eth']) {
    await page.goto(path);
    await expect(scry.searchBox).not.toHaveAttribute('pattern');
    for (const form of forms) {
      await scry.searchBox.fill(form);
      await expect(scry.text(HELD)).toBeHidden();
      await scry.button('Look up').click();
      await scry.sees(HELD);
      await expect(page).toHaveURL(path);
    }
  }
  await inspectScreen(page, 'scry-wallet-key');

  await page.goto('/guide');
  await expect(async () => {
    await scry.field('Your key’s fingerprint').fill(digits.toUpperCase());
    await expect(scry.text(HELD)).toBeVisible({ timeout: 3000 });
  }).toPass();
  await scry.field('Your key’s fingerprint').fill(`0x${digits}`);
  await scry.sees(HELD);
  expect(leaks()).toEqual([]);
});

test('nor does it leave before the page’s script has loaded', async ({ context, page, scry }) => {
  const digits = generatePrivateKey().slice(2);
  const leaks = watchFor(context, digits);
  await page.route('**/_next/static/**/*.js', (route) =>
    route.fulfill({ body: '', contentType: 'text/javascript' }),
  );
  await scry.search(`0x${digits}`);
  await expect(page.locator('input:invalid')).toBeFocused();
  await scry.searchBox.fill('nobody.eth');
  await scry.button('Look up').click();
  await expect(page).toHaveURL('/ens/nobody.eth');
  expect(leaks()).toEqual([]);
});

test('a version 6 fingerprint is looked up after one question, or none if it is labelled', async ({
  page,
  scry,
}) => {
  const fingerprint = generatePrivateKey().slice(2).toUpperCase();
  await page.goto('/scry');
  await expect(scry.searchBox).not.toHaveAttribute('pattern');
  await scry.searchBox.fill(fingerprint);
  await scry.button('Look up').click();
  await scry.button('It is no secret: look it up').click();
  await expect(page).toHaveURL(`/pgp/${fingerprint}`);
  await scry.sees('Nobody has claimed this key');

  await scry.searchBox.fill(`openpgp4fpr:${'AB'.repeat(32)}`);
  await scry.button('Look up').click();
  await expect(page).toHaveURL(`/pgp/${'AB'.repeat(32)}`);
});
