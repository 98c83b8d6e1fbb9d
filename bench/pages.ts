import { chromium, type Browser } from '@playwright/test';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { ScryPage } from '@/e2e/pages/ScryPage';
import { WizardPage } from '@/e2e/pages/WizardPage';
import { HeadlessWallet } from '@/e2e/support/HeadlessWallet';
import { LOOPBACK_ONLY } from '@/e2e/support/loopbackOnly';
import { BUDGETS, firstScreenScripts, watchScripts } from '@/e2e/support/scriptWeight';
import { startSandbox } from '@/sandbox/startSandbox';
import { findChromium } from '@/scripts/findChromium.mjs';
import { Gpg } from '@/test/gpg';
import { startSignet } from '@/test/startSignet';
import { serveBaseline } from './baseline/serveBaseline';
import { coldLoad } from './coldLoad';
import { median } from './median';
import { timeVerdict } from './verdict';

const VISITS = 5;

const serve = (env?: Record<string, string>) =>
  startSignet(resolve('dist/cli/signet.js'), ['serve', '--port', '0'], env);

function report(measure: string, value: number, limit: number, detail = ''): void {
  if (value > limit) process.exitCode = 1;
  console.log(
    `${value > limit ? 'MISSED' : 'met   '} ${measure}: ${+value.toFixed(2)} (limit ${+limit.toFixed(2)}) ${detail}`,
  );
}

async function firstScreen(browser: Browser): Promise<void> {
  const [app, baseline] = [await serve(), await serveBaseline()];
  try {
    const url = app.urls[0]!;
    const weights = [await firstScreenScripts(url), await firstScreenScripts(baseline.url)].map(
      ({ weight }) => weight,
    );
    const visits = [];
    for (let visit = 0; visit < VISITS; visit++)
      visits.push([await coldLoad(browser, url), await coldLoad(browser, baseline.url)]);
    const [ours, theirs] = [0, 1].map(
      (side) => (field: 'alive' | 'list' | 'otherHosts' | 'weight') =>
        Math.round(median(visits.map((pair) => pair[side]![field]))),
    );
    report(
      'First screen, kB',
      weights[0]!,
      BUDGETS.firstScreen,
      `baseline ${Math.round(weights[1]!)}, and ${theirs!('weight')} in all`,
    );
    report(
      'Time to answer a click, of the baseline’s',
      ours!('alive') / theirs!('alive'),
      1 / 3,
      `${ours!('alive')} ms against ${theirs!('alive')}`,
    );
    report('Other hosts asked', ours!('otherHosts'), 0, `baseline ${theirs!('otherHosts')}`);
    console.log(
      `       Wallets listed, after a click at once: ${ours!('list')} ms against ${theirs!('list')}`,
    );
  } finally {
    await Promise.all([app.stop(), baseline.stop()]);
  }
}

async function wholeVisits(browser: Browser): Promise<void> {
  const [sandbox, gpg] = [await startSandbox(), new Gpg()];
  const app = await serve(sandbox.env);
  try {
    const [owner, visitor] = [
      await browser.newContext({ baseURL: app.urls[0] }),
      await browser.newContext({ baseURL: app.urls[0] }),
    ];
    const [claim, lookup] = [watchScripts(owner), watchScripts(visitor)];
    const wallet = new HeadlessWallet(owner, sandbox.chain);
    await Promise.all([wallet.install(), wallet.setBalance('1')]);
    await new WizardPage(await owner.newPage(), gpg).claim(await gpg.newKey());
    report('A whole claim, kB', await claim.weigh(), BUDGETS.claim);

    await sandbox.ens.register('bench.eth', wallet.address);
    const scry = new ScryPage(await visitor.newPage(), gpg);
    await scry.search('bench.eth');
    await scry.sees('Verified claim');
    await scry.page.waitForLoadState('networkidle');
    report('A whole lookup by ENS name, kB', await lookup.weigh(), BUDGETS.lookup);
  } finally {
    await Promise.all([app.stop(), sandbox.stop(), gpg.dispose()]);
  }
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`);
for (const [name, algorithm] of [
  ['Ed25519', 'future-default'],
  ['RSA 4096', 'rsa4096'],
] as const) {
  const { signet, bare } = await timeVerdict(algorithm);
  report(
    `One ${name} verdict, times bare OpenPGP.js`,
    signet / bare,
    1.5,
    `${signet.toFixed(2)} ms against ${bare.toFixed(2)}`,
  );
}
const browser = await chromium.launch({ executablePath: findChromium(), args: LOOPBACK_ONLY });
try {
  await wholeVisits(browser);
  await firstScreen(browser);
} finally {
  await browser.close();
}
