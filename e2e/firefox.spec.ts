import { mkdirSync, writeFileSync } from 'node:fs';
import type { Browser } from 'puppeteer-core';
import { expectClaimOnChain } from './support/expectClaimOnChain';
import { FIREFOX, FirefoxPage, startFirefox } from './support/FirefoxPage';
import { expect, test as base } from './support/fixtures';
import { HeadlessWallet } from './support/HeadlessWallet';
import { inpageScript } from './support/metamask/inpageScript';

const test = base.extend<{ firefox: Browser; tab: FirefoxPage }>({
  // It would start Chromium. `tab` does its work here.
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  strictPages: ({}, use) => use(undefined),
  // eslint-disable-next-line no-empty-pattern
  firefox: async ({}, use) => {
    const { browser, stop } = await startFirefox();
    await use(browser);
    await stop();
  },
  tab: async ({ firefox, app }, use) => {
    const tab = new FirefoxPage(await firefox.newPage(), app);
    await tab.page.exposeFunction('reportViolation', (text: string) => tab.faults.push(text));
    await tab.addInitScript(`addEventListener('securitypolicyviolation', (event) =>
      reportViolation(event.violatedDirective + ' blocked ' + event.blockedURI))`);
    await use(tab);
  },
});

test.skip(!FIREFOX, 'Firefox is not installed.');

const sees = (tab: FirefoxPage, text: string) => expect.poll(() => tab.text()).toContain(text);

async function openList(tab: FirefoxPage): Promise<void> {
  await tab.open('/');
  await tab.click('Connect Wallet');
}

test('in Firefox, a claim is made, looked up, and used to verify a message', async ({
  tab,
  gpg,
  sandbox,
}) => {
  const wallet = new HeadlessWallet(tab, sandbox.chain);
  await Promise.all([wallet.install(), wallet.setBalance('1')]);
  const fingerprint = await gpg.newKey();
  await openList(tab);
  await tab.click('Headless Wallet');
  await tab.click('Continue');
  await tab.paste('gpg --fingerprint output', await gpg.shell(await tab.command('gpg')));
  await tab.click('Sign with Wallet');
  await tab.click('Continue');
  await tab.paste('Signed message', await gpg.shell(await tab.command('--clearsign')));
  await tab.click('Continue');
  await tab.click('public for ever');
  await tab.click('Publish to Registry');
  await sees(tab, 'The claim is published');
  await expectClaimOnChain(sandbox, wallet.address, fingerprint);

  await tab.open(`/eth/${wallet.address}`);
  await sees(tab, 'Verified claim');

  const signed = await gpg.clearsign(fingerprint, 'Pay 1 ETH.');
  for (const [text, result] of [
    [signed, wallet.address],
    [signed.replace('Pay 1', 'Pay 9'), 'Bad signature'],
  ] as const) {
    await tab.open('/verify');
    await tab.paste('Signed text or signature', text);
    await tab.click('Verify');
    await sees(tab, result);
  }
  expect(tab.faults).toEqual([]);
});

test('Firefox stops an old wallet’s inline script, and the page says to update it', async ({
  firefox,
  tab,
  sandbox,
}, testInfo) => {
  // As MetaMask once did, this add-on starts its provider from a script element.
  const info = { uuid: crypto.randomUUID(), name: 'Old Wallet', rdns: 'org.example.old' };
  const source = inpageScript({ info, channel: 'oldWallet', setsWindow: true });
  const manifest = {
    manifest_version: 2,
    name: info.name,
    version: '1',
    content_scripts: [
      { matches: ['http://127.0.0.1/*'], js: ['start.js'], run_at: 'document_start' },
    ],
  };
  const folder = testInfo.outputPath('add-on');
  mkdirSync(folder);
  writeFileSync(`${folder}/manifest.json`, JSON.stringify(manifest));
  writeFileSync(
    `${folder}/start.js`,
    `const script = document.createElement('script');
    script.textContent = ${JSON.stringify(`window.oldWallet = () => new Promise(() => {}); ${source}`)};
    document.documentElement.prepend(script);`,
  );
  await firefox.installExtension(folder);
  const started = () => tab.page.evaluate(() => 'ethereum' in window);
  // It does start on a page with no policy.
  await tab.page.goto(sandbox.servicesUrl);
  expect(await started()).toBe(true);

  await openList(tab);
  await sees(tab, 'If you have one, update it');
  expect(await started()).toBe(false);
  expect(await tab.text()).not.toContain('No wallet is installed');
});
