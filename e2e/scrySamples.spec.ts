import { describeProof } from '@/lib/proofs/describeProof';
import { PROVIDERS } from '@/lib/proofs/providers';
import { addressFor } from '@/sandbox/samples/sendAs';
import { makeSamples } from '@/sandbox/samples/makeSamples';
import { test } from './pages/scryFixtures';
import { expect } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';
import { BUDGETS, watchScripts } from './support/scriptWeight';

test.beforeAll(({ sandbox }) => makeSamples(sandbox));

test('every proof, from a light page that asks no one until the visitor acts', async ({
  page,
  app,
  scry,
}) => {
  const scripts = watchScripts(page.context());
  const elsewhere: { url: string; headers: Record<string, string> }[] = [];
  page.on('request', (request) => {
    if (!request.url().startsWith(app))
      elsewhere.push({ url: request.url(), headers: request.headers() });
  });
  await page.goto('/scry', { waitUntil: 'networkidle' });
  expect(await scripts.weigh()).toBeLessThanOrEqual(BUDGETS.firstScreen);
  expect(elsewhere).toEqual([]);
  await inspectScreen(page, 'scry-home');

  await page.getByRole('link', { name: 'every-proof.eth' }).click();
  const kinds = PROVIDERS.map(({ name, samples }) => ({ name, ...describeProof(samples[0]!) }));
  const atOnce = kinds.filter(
    (kind) => kind.checkable && !kind.keyNamedHost && !kind.needsTerminal,
  );
  for (const kind of kinds) {
    await scry.seesProof(kind.name, atOnce.includes(kind) ? 'Verified' : 'Not checked');
  }
  const notToBeAsked = /\/(\w+\.example|lobste\.rs|publish\.twitter\.com|discord\.com)\//;
  expect(elsewhere.filter(({ url }) => notToBeAsked.test(url))).toEqual([]);
  await scry.sees(`${atOnce.length} of ${kinds.length} proofs verified`);
  await inspectScreen(page, 'scry-every-proof');
  await scry.proof('Mastodon').getByRole('button', { name: 'Ask social.example' }).click();
  await scry.seesProof('Mastodon', 'Verified');
  await expect(scry.proof('Mastodon')).toBeFocused();
  const tally = `${atOnce.length + 1} of ${kinds.length} proofs verified`;
  await expect(page.locator('[aria-live]').getByText(tally)).toBeVisible();
  expect(elsewhere.filter(({ headers }) => headers.referer || headers.cookie)).toEqual([]);

  expect(await scripts.weigh()).toBeLessThanOrEqual(BUDGETS.lookup);
  const loaded = (await scripts.sources()).join('\n');
  expect(loaded).toContain('BEGIN PGP');
  expect(loaded).not.toMatch(/rainbowkit|wagmi|eth_requestAccounts/i);
  expect(loaded).not.toMatch(/more time or memory|Hash should be specified/);
});

test('broken proofs leave the claim as the only green', async ({ page, scry }) => {
  await page.goto('/ens/broken-proofs.eth');
  await expect(scry.text(/^Failed$/)).toHaveCount(4);
  await scry.sees('Could not check');
  await scry.seesProof('Other', 'Not checked');
  await expect(scry.greens).toHaveCount(1);
  await inspectScreen(page, 'scry-broken-proofs');
});

test('a rotated key has a history', async ({ page, scry }) => {
  await page.goto('/ens/rotated-key.eth');
  await scry.seesResult('Verified claim');
  await inspectScreen(page, 'scry-rotated-key');
  await page.getByRole('listitem').getByRole('link', { name: 'All claims on this key' }).click();
  await scry.seesResult('No active claim');
  await expect(scry.greens).toHaveCount(0);
});

for (const [name, result] of [
  ['revoked-key', 'Key revoked'],
  ['stolen-key', 'Key marked compromised'],
  ['forger', 'No verified claim'],
] as const) {
  test(`${name}.eth gets nothing green`, async ({ page, scry }) => {
    await page.goto(`/ens/${name}.eth`);
    await scry.seesResult(result);
    await expect(scry.greens).toHaveCount(0);
    await expect(page.getByRole('main')).not.toContainText(/alice/i);
    await inspectScreen(page, `scry-${name}`);
  });
}

test("a forger is folded away on the key's page, and lent no name", async ({ page, scry }) => {
  await page.goto('/ens/forger.eth');
  await scry.text('1 claim that does not verify').click();
  await inspectScreen(page, 'scry-forger-open');
  await page.getByRole('link', { name: 'All claims on this key' }).click();
  await scry.seesResult('Verified claim');
  await expect(scry.claims).toContainText('every-proof.eth');
  await scry.sees('1 claim that does not verify');
  await expect(page.getByRole('main')).not.toContainText('forger.eth');
  await inspectScreen(page, 'scry-by-key');
});

test("the badge's Markdown names a badge and a page that exist", async ({ page, scry }) => {
  await page.goto('/ens/every-proof.eth');
  await scry.text('A badge for your README').click();
  const preview = page.getByRole('img', { name: 'The badge as it looks now' });
  await preview.scrollIntoViewIfNeeded();
  await expect(preview).toHaveJSProperty('naturalHeight', 20);
  const markdown = await page.getByRole('group', { name: 'Markdown' }).locator('pre').innerText();
  const [badge, link] = markdown.match(/http[^)]+/g)!;
  expect(await (await page.request.get(badge!)).text()).toMatch(/<svg[^]*verified/i);
  await page.goto(link!);
  await scry.seesResult('Verified claim');
});

test('hash links and pasted links lead to the result', async ({ page, scry }) => {
  for (const path of ['/ens/rotated-key.eth', `/eth/${addressFor('rotated-key.eth')}`]) {
    await page.goto(`/#${path}`);
    await scry.seesResult('Verified claim');
    await expect(page).toHaveURL(path);
  }
  await scry.search('https://scry.thurin.id/#/ens/rotated-key.eth');
  await scry.seesResult('Verified claim');
});
