import { chromium, type Browser } from '@playwright/test';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ScryPage } from '@/e2e/pages/ScryPage';
import { WizardPage } from '@/e2e/pages/WizardPage';
import { HeadlessWallet } from '@/e2e/support/HeadlessWallet';
import { LOOPBACK_ONLY } from '@/e2e/support/loopbackOnly';
import { BUDGETS, firstScreenScripts, watchScripts } from '@/e2e/support/scriptWeight';
import { Claimant } from '@/sandbox/samples/Claimant';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { startSandbox } from '@/sandbox/startSandbox';
import { findChromium } from '@/scripts/findChromium.mjs';
import { Gpg } from '@/test/gpg';
import { startSignet } from '@/test/startSignet';
import { serveBaseline } from './baseline/serveBaseline';
import { connectInHaste, type ConnectTimes } from './connectInHaste';
import { injectProvider } from './injectProvider';
import { median } from './median';
import { serveFloor } from './serveFloor';
import { inPage, type Visit, visitOnSlowPhone } from './slowPhone';
import { timeVerdict } from './verdict';

const { values: options, positionals: chosen } = parseArgs({
  options: { visits: { type: 'string', default: '5' }, requests: { type: 'boolean' } },
  allowPositionals: true,
});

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

/** Visits two pages in turn, so that a slow spell of the machine weighs on both, and gives medians. */
async function compare<Times extends Record<string, number>>(
  signet: () => Promise<Visit<Times>>,
  reference: () => Promise<Visit<Times>>,
): Promise<[signet: Times, reference: Times]> {
  const ours: Visit<Times>[] = [];
  const theirs: Visit<Times>[] = [];
  for (let round = 0; round < Number(options.visits); round++) {
    ours.push(await signet());
    theirs.push(await reference());
  }
  if (options.requests) console.table(ours.at(-1)!.requests);
  const medians = (visits: Visit<Times>[]) =>
    Object.fromEntries(
      Object.keys(visits[0]!.times).map((moment) => [
        moment,
        Math.round(median(visits.flatMap(({ times }) => times[moment] ?? []))),
      ]),
    ) as Times;
  return [medians(ours), medians(theirs)];
}

async function connecting(browser: Browser): Promise<void> {
  const [app, stock] = [await serve(), await serveBaseline()];
  const visit = (url: string, last: keyof ConnectTimes) => () =>
    visitOnSlowPhone<ConnectTimes>(
      browser,
      url,
      inPage(connectInHaste, last),
      inPage(injectProvider),
    );
  const weigh = async (url: string) => ({
    kB: Math.round((await firstScreenScripts(url)).weight),
    hosts: await otherHostsWhileReading(browser, url),
  });
  try {
    const times = await compare(visit(app.urls[0]!, 'next'), visit(stock.url, 'connected'));
    const signet = { ...(await weigh(app.urls[0]!)), ...times[0] };
    const baseline = { ...(await weigh(stock.url)), ...times[1] };
    console.log('Script of the first screen, and milliseconds until each moment of connecting:');
    console.table({ Signet: signet, Baseline: baseline });
    report('First screen, kB', signet.kB, BUDGETS.firstScreen);
    // The harder comparison: Signet's answer, against the first moment that the baseline takes a click.
    const answered = signet.listed / baseline.shown;
    report('Time until a click is answered, of the baseline’s', answered, 1 / 3);
    report(
      'Time until connected and able to go on, of the baseline’s',
      signet.ready! / baseline.connected,
      0.6,
      `${signet.ready} ms against ${baseline.connected}`,
    );
    report('Other hosts asked before the person acts', signet.hosts, 0);
  } finally {
    await Promise.all([app.stop(), stock.stop()]);
  }
}

/** Runs in the page, and tells the time of the first frame that holds `text`. */
function waitForText(text: string): void {
  const observer = new MutationObserver(() => {
    if (!document.body?.textContent.includes(text)) return;
    observer.disconnect();
    requestAnimationFrame(() =>
      console.debug('times', JSON.stringify({ verdict: performance.now() })),
    );
  });
  observer.observe(document, { childList: true, characterData: true, subtree: true });
}

async function lookingUp(browser: Browser): Promise<void> {
  const verdict = 'Verified claim';
  const [sandbox, floor] = [await startSandbox(), await serveFloor(verdict)];
  const app = await serve(sandbox.env);
  const visit = (url: string) => () =>
    visitOnSlowPhone<{ verdict: number }>(browser, url, inPage(waitForText, verdict));
  try {
    const owner = new Claimant(sandbox.chain.client);
    const key = await SampleKey.create('Bench', 'bench@example.org');
    await sandbox.services.keyserver.publish(key.publicKey);
    await owner.attest(await key.payloadFor(owner.address));
    const url = new URL(`/eth/${owner.address}`, app.urls[0]).href;
    // The server loads a route's code on its first request, which is no part of a visitor's wait.
    await fetch(url);
    const [signet, least] = await compare(visit(url), visit(floor.url));
    report(
      'Time until a lookup’s verdict, times the floor',
      signet.verdict / least.verdict,
      1.3,
      `${signet.verdict} ms against ${least.verdict}`,
    );
  } finally {
    await Promise.all([app.stop(), sandbox.stop(), floor.stop()]);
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
    await scry.sees('Check it yourself');
    await scry.page.waitForLoadState('networkidle');
    report('A whole lookup by ENS name, kB', await lookup.weigh(), BUDGETS.lookup);
  } finally {
    await Promise.all([app.stop(), sandbox.stop(), gpg.dispose()]);
  }
}

async function verdicts(): Promise<void> {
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
}

const MEASURES = { verdict: verdicts, weight: wholeVisits, connect: connecting, scry: lookingUp };

if (!chosen.every((name) => name in MEASURES) || !/^[1-9]\d*$/.test(options.visits)) {
  const names = Object.keys(MEASURES).join(' | ');
  console.error(`Usage: npm run bench -- [${names}]… [--visits N] [--requests]`);
  process.exit(2);
}
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`);
const browser = await chromium.launch({ executablePath: findChromium(), args: LOOPBACK_ONLY });
try {
  for (const [name, measure] of Object.entries(MEASURES))
    if (chosen.length === 0 || chosen.includes(name)) await measure(browser);
} finally {
  await browser.close();
}
