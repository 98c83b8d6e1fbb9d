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
import { coldLoad, type Times } from './coldLoad';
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

async function otherHostsWhileReading(browser: Browser, url: string): Promise<number> {
  const context = await browser.newContext();
  const { otherHosts } = watchScripts(context);
  await (await context.newPage()).goto(url, { waitUntil: 'networkidle' });
  await context.close();
  return otherHosts.size;
}

async function firstScreen(browser: Browser): Promise<void> {
  const [app, baseline] = [await serve(), await serveBaseline()];
  try {
    const urls = { Signet: app.urls[0]!, Baseline: baseline.url };
    const visits = new Map(Object.keys(urls).map((name) => [name, [] as Times[]]));
    // In turn, so that a slow spell of the machine weighs on all alike.
    for (let round = 0; round < VISITS; round++) {
      for (const [name, url] of Object.entries(urls))
        visits.get(name)!.push(await coldLoad(browser, url));
    }
    const rows: Record<string, Times & { kB: number; hosts: number }> = {};
    for (const [name, url] of Object.entries(urls)) {
      const middle = (field: keyof Times) =>
        Math.round(median(visits.get(name)!.map((visit) => visit[field])));
      const kB = Math.round((await firstScreenScripts(url)).weight);
      rows[name] = {
        kB,
        hosts: await otherHostsWhileReading(browser, url),
        shown: middle('shown'),
        listed: middle('listed'),
        asked: middle('asked'),
        react: middle('react'),
        connected: middle('connected'),
      };
    }
    console.log('Script of the first screen, and milliseconds until each moment of connecting:');
    console.table(rows);
    report('First screen, kB', rows.Signet!.kB, BUDGETS.firstScreen);
    // The harder comparison: Signet's answer, against the first moment that the baseline takes a click.
    const answered = rows.Signet!.listed / rows.Baseline!.shown;
    report('Time until a click is answered, of the baseline’s', answered, 1 / 3);
    report('Other hosts asked before the person acts', rows.Signet!.hosts, 0);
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
