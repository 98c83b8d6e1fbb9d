import type { BrowserContext } from '@playwright/test';
import { Claimant } from '@/sandbox/samples/Claimant';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { ScryPage } from './pages/ScryPage';
import { expect, test } from './support/fixtures';
import { BUDGETS, firstScreenScripts, watchScripts } from './support/scriptWeight';

const PAGES = ['/', '/scry', '/proofs', '/manage', '/sponsor', '/attest', '/verify', '/guide'];

test('each first screen is light, and asks no other host', async ({ page, context, app }) => {
  const origins = new Set<string>();
  context.on(
    'request',
    (request) => request.url().startsWith('http') && origins.add(new URL(request.url()).origin),
  );
  for (const path of PAGES) {
    expect
      .soft((await firstScreenScripts(app + path)).weight, path)
      .toBeLessThanOrEqual(BUDGETS.firstScreen);
    await page.goto(path, { waitUntil: 'networkidle' });
  }
  expect([...origins]).toEqual([app]);
});

test('the first screen answers a click with those scripts alone', async ({ page, wizard, app }) => {
  const { urls } = await firstScreenScripts(app);
  await page.route('**/*.js', (route) =>
    urls.includes(route.request().url()) ? route.continue() : undefined,
  );
  await page.goto('/', { waitUntil: 'commit' });
  await wizard.connectWallet();
  await expect(wizard.button('Connect Wallet')).toHaveAttribute('aria-disabled', 'true');
});

test('the first screen’s scripts are marked to be compiled as they arrive', async ({ app }) => {
  const { urls } = await firstScreenScripts(app);
  expect(urls).not.toEqual([]);
  for (const url of urls)
    expect(await (await fetch(url)).text(), url).toMatch(/^\/\/# allFunctionsCalledOnLoad\n/);
});

/** Holds back for ever each script that the page's HTML does not name. */
async function allowOnlyNamedScripts(context: BrowserContext, url: string): Promise<void> {
  const html = await (await fetch(url)).text();
  await context.route('**/*.js', (route) =>
    html.includes(new URL(route.request().url()).pathname) ? route.continue() : undefined,
  );
}

test('the HTML names all that connecting needs', async ({ context, wizard, app }) => {
  await allowOnlyNamedScripts(context, app);
  await wizard.toFingerprintStep();
  await expect(wizard.listing).toBeVisible();
});

test('the HTML names all that a verdict needs, and only the verdict waits for OpenPGP.js', async ({
  context,
  page,
  gpg,
  sandbox,
  app,
}) => {
  const owner = new Claimant(sandbox.chain.client);
  const key = await SampleKey.create('Early', 'early@example.org');
  await owner.attest(await key.payloadFor(owner.address));
  await allowOnlyNamedScripts(context, `${app}/eth/${owner.address}`);
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await context.route('**/turbopack-worker-*', (route) => released.then(() => route.fallback()));

  const scry = new ScryPage(page, gpg);
  await Promise.all([
    page.waitForResponse(`**/by-fingerprint/${key.fingerprint}`),
    page.goto(`/eth/${owner.address}`),
  ]);
  await scry.sees('Looking for claims…');
  await expect(scry.greens).toHaveCount(0);
  release();
  await scry.seesResult('Verified claim');
});

test('a whole claim and a whole lookup stay within their budgets', async ({
  browser,
  context,
  wizard,
  gpg,
  wallet,
  app,
}) => {
  const claim = watchScripts(context);
  await wizard.claim(await gpg.newKey());
  expect(await claim.weigh()).toBeLessThanOrEqual(BUDGETS.claim);
  expect([...claim.otherHosts]).toEqual([]);
  const isWalletCode = (source: string) => /wagmi|rainbowkit/i.test(source);
  expect((await claim.sources()).some(isWalletCode)).toBe(true);
  // An installed wallet needs no RainbowKit, which marks its dialog so.
  expect((await claim.sources()).some((source) => source.includes('data-rk'))).toBe(false);

  const visitor = await browser.newContext({ baseURL: app });
  const lookup = watchScripts(visitor);
  const scry = new ScryPage(await visitor.newPage(), gpg);
  await scry.search(wallet.address);
  await expect(scry.claims).toContainText('Verified claim');
  await scry.sees('Check it yourself');
  await scry.page.waitForLoadState('networkidle');
  expect(await lookup.weigh()).toBeLessThanOrEqual(BUDGETS.lookup);
  expect((await lookup.sources()).some(isWalletCode)).toBe(false);
  await visitor.close();
});
