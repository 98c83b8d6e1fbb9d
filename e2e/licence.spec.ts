import type { Page } from '@playwright/test';
import { stringToHex } from 'viem';
import { type Invitation, type Protocol, PROTOCOLS } from '@/lib/licence/exchange';
import type { TestLicence } from '@/sandbox/licence/TestIssuer';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { startSignet, type RunningSignet } from '@/test/startSignet';
import type { AppPage } from './pages/AppPage';
import { ScryPage } from './pages/ScryPage';
import { expect, SIGNET, test as off } from './support/fixtures';
import { newAccount } from './support/HeadlessWallet';
import { inspectScreen } from './support/inspectScreen';
import { watchScripts } from './support/scriptWeight';

const test = off.extend<object, { server: RunningSignet }>({
  sandbox: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const sandbox = await startSandbox({ licences: true });
      await use(sandbox);
      await sandbox.stop();
    },
    { scope: 'worker' },
  ],
  server: [
    async ({ sandbox }, use) => {
      const server = await startSignet(SIGNET, ['serve', '--port', '0'], sandbox.env);
      await use(server);
      await server.stop();
    },
    { scope: 'worker' },
  ],
  app: [({ server }, use) => use(server.urls[0]!), { scope: 'worker' }],
});

const ATTESTED = 'Licence attested by the Signet sandbox';

const tick = ({ page }: AppPage, name: RegExp) => page.getByRole('checkbox', { name }).check();

async function pay(app: AppPage, consent: RegExp, button: string) {
  await tick(app, consent);
  await app.button(button).click();
  await expect(app.heading('Your licence token is on chain')).toBeVisible();
}

/** Chromium's virtual wallet gives a set answer, so one is set for each request before the page has it. */
async function virtualWallet(
  page: Page,
  { licences }: Sandbox,
  protocol: Protocol,
  licence: TestLicence,
) {
  const chromium = await page.context().newCDPSession(page);
  await page.route('**/api/licence/request', async (route) => {
    const response = await route.fetch();
    const { requests }: Invitation = await response.json();
    const request = requests.find((each) => each.protocol === protocol)!;
    const { data } = await licences!.answer(request, {
      origin: new URL(page.url()).origin,
      licences: [licence],
    });
    await chromium.send('DigitalCredentials.setVirtualWalletBehavior', {
      action: 'respond',
      protocol,
      response: data,
    });
    await route.fulfill({ response });
  });
}

for (const [at, protocol] of PROTOCOLS.entries()) {
  test(`by ${protocol}, a licence becomes a token that Scry shows, and its number is nowhere`, async ({
    page,
    context,
    wizard,
    wallet,
    gpg,
    sandbox,
    server,
  }) => {
    const digits = `7305918264${at}`;
    const seen: Promise<unknown>[] = [];
    context.on('console', (message) => seen.push(Promise.resolve(message.text())));
    context.on('requestfinished', async (request) => {
      if (request.method() !== 'POST') return;
      const reply = request.response().then((response) => response!.text());
      seen.push(
        Promise.resolve(request.postData()),
        reply.catch(() => ''),
      );
    });
    // Whatever is stored, even for a moment.
    await context.addInitScript(() => {
      const { setItem } = Storage.prototype;
      Storage.prototype.setItem = function (key, value) {
        console.log('stored', key, value);
        setItem.call(this, key, value);
      };
    });

    const fingerprint = at === 0 ? await gpg.newKey() : undefined;
    if (fingerprint) {
      await wizard.claim(fingerprint);
    } else {
      await page.goto('/manage');
      await wizard.connectWallet();
    }
    await page.getByRole('main').getByRole('link', { name: 'Licence token' }).click();
    const { issuer } = sandbox.licences!;
    await virtualWallet(
      page,
      sandbox,
      protocol,
      await issuer.issue(`N${digits}`, { revoked: true }),
    );
    await expect(wizard.button('Present my licence')).toBeDisabled();
    await tick(wizard, /sees my licence’s number/);
    await expect(wizard.button('Present my licence')).toBeEnabled();
    await virtualWallet(page, sandbox, protocol, await issuer.issue(`N${digits}`));
    const nextRequest = page.waitForResponse('**/api/licence/request');
    await wizard.button('Present my licence').click();
    await wizard.sees('The issuer has revoked or suspended this licence');
    await nextRequest;
    await wizard.button('Present my licence').click();
    await pay(wizard, /public for ever/, 'Mint the token');

    const scry = new ScryPage(page, gpg);
    await scry.search(fingerprint ?? wallet.address);
    await scry.sees(ATTESTED);
    await expect(scry.claims.getByText(ATTESTED)).toHaveCount(0);
    if (fingerprint) await inspectScreen(page, 'licence-scry');
    const json = await (await page.request.get(`/api/identity/${wallet.address}`)).json();
    expect(json.licences).toMatchObject([
      { owner: wallet.address, attestedBy: 'the Signet sandbox' },
    ]);

    const stored = await context.storageState({ indexedDB: true });
    const all = JSON.stringify([
      await Promise.all(seen),
      wallet.calls,
      stored,
      json,
      server.output(),
    ]);
    for (const part of [
      'nullifier',
      'stored signet:pending',
      'eth_sendTransaction',
      'Signet is at',
    ])
      expect(all).toContain(part);
    const inBase64 = [0, 1, 2].map((skip) => btoa(digits.slice(skip, skip + 6)));
    for (const spelling of [digits, stringToHex(digits).slice(2), ...inBase64])
      expect(all).not.toContain(spelling);
  });
}

test('with no Digital Credentials API, the test wallet app mints, renews, moves and burns', async ({
  page,
  wizard,
  wallet,
}) => {
  await page.addInitScript('delete window.DigitalCredential');
  await page.goto('/licence');
  await wizard.sees('it lacks the Digital Credentials API');
  await wizard.sees('can link that number to your address, and so to your PGP key');
  await inspectScreen(page, 'licence-terms');
  await wizard.connectWallet();
  async function present(name: string) {
    await tick(wizard, /sees my licence’s number/);
    await page.getByRole('radio', { name, exact: true }).check();
    await wizard.button('Present the test licence').click();
  }

  await present('An expired licence');
  await wizard.sees('This licence has expired.');
  await expect(wizard.button('Present my licence')).toBeDisabled();
  await inspectScreen(page, 'licence-refused');
  await present('A valid licence');
  await pay(wizard, /public for ever/, 'Mint the token');
  await inspectScreen(page, 'licence-minted');
  await wizard.button('Renew it').click();
  await present('Another valid licence');
  await wizard.sees('already holds the token of another licence');
  await wizard.button('Start again').click();
  await wizard.button('Renew it').click();
  await present('A valid licence');
  await pay(wizard, /public for ever/, 'Renew the token');

  const first = wallet.address;
  await wallet.useAccount(newAccount());
  await wallet.setBalance('1');
  await present('The same licence, issued again');
  await wizard.sees(`last minted to ${first}`);
  await expect(wizard.button('Move the token here')).toBeHidden();
  await tick(wizard, /two addresses share a licence/);
  await expect(wizard.button('Move the token here')).toBeEnabled();
  await inspectScreen(page, 'licence-move');
  await pay(wizard, /two addresses share a licence/, 'Move the token here');
  expect((await (await page.request.get(`/api/identity/${first}`)).json()).licences).toEqual([]);

  await wizard.button('Burn it').click();
  await wizard.button('Burn the token').click();
  await wizard.sees('Your token is burned.');
  expect(wallet.transactions).toHaveLength(4);
});

test('a declined request sends the server nothing, and a large body is refused', async ({
  page,
  context,
  wizard,
}) => {
  const sent: string[] = [];
  page.on('request', (request) => sent.push(request.url()));
  await page.goto('/licence');
  await wizard.connectWallet();
  const chromium = await context.newCDPSession(page);
  await chromium.send('DigitalCredentials.setVirtualWalletBehavior', { action: 'decline' });
  await tick(wizard, /sees my licence’s number/);
  await wizard.button('Present my licence').click();
  await wizard.sees('No licence was shared.');
  expect(sent.join()).not.toContain('/api/licence/voucher');
  expect(
    (await page.request.post('/api/licence/voucher', { data: 'x'.repeat(32_769) })).status(),
  ).toBe(413);
});

off(
  'with licences off, there is no page or route, and no page or script speaks of them',
  async ({ page, context, wizard, wallet, gpg }) => {
    expect((await page.request.get('/licence')).status()).toBe(404);
    for (const route of ['request', 'voucher']) {
      expect((await page.request.post(`/api/licence/${route}`, { data: {} })).status()).toBe(404);
    }
    const scripts = watchScripts(context);
    await page.goto('/manage');
    await wizard.connectWallet();
    await wizard.sees('This address has no active claim.');
    expect(await page.content()).not.toMatch(/licence/i);
    await new ScryPage(page, gpg).search(wallet.address);
    await page.getByText(/^Result: /).waitFor({ state: 'attached' });
    expect(await page.content()).not.toMatch(/licence/i);
    const words = /driver’s licence|Licence attested|attestationOf|DigitalCredential|\/licence/;
    expect((await scripts.sources()).filter((source) => words.test(source))).toHaveLength(0);
  },
);
