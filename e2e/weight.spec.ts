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

  const visitor = await browser.newContext({ baseURL: app });
  const lookup = watchScripts(visitor);
  const scry = new ScryPage(await visitor.newPage(), gpg);
  await scry.search(wallet.address);
  await expect(scry.claims).toContainText('Verified claim');
  await scry.page.waitForLoadState('networkidle');
  expect(await lookup.weigh()).toBeLessThanOrEqual(BUDGETS.lookup);
  expect((await lookup.sources()).some(isWalletCode)).toBe(false);
  await visitor.close();
});
