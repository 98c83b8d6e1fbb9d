import type { Browser } from '@playwright/test';
import { watchScripts } from '@/e2e/support/scriptWeight';

const SLOW_LINE = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 93_750,
};

/** Milliseconds until the button is painted, until script answers it, and until wallets are listed. */
type Times = { shown: number; alive: number; list: number };

export type Visit = Times & { otherHosts: number };

/** Runs in the page: presses the button as soon as script stands behind it. */
function pressWhenAlive(): void {
  const times: Partial<Times> = {};
  const timer = setInterval(() => {
    if (document.querySelector('[role=dialog]')) {
      console.debug('times', JSON.stringify({ ...times, list: performance.now() }));
      return clearInterval(timer);
    }
    if (times.alive || performance.getEntriesByName('first-contentful-paint').length === 0) return;
    const button = [...document.querySelectorAll('button')].find(
      (each) => each.textContent === 'Connect Wallet',
    );
    if (!button?.checkVisibility({ checkOpacity: true })) return;
    times.shown ??= performance.now();
    // React marks the elements that it has taken over. The answer of a bare popover does not count.
    if (!Object.keys(button).some((key) => key.startsWith('__reactProps'))) return;
    button.click();
    times.alive = performance.now();
  }, 10);
}

/** One cold visit on a slow phone. */
export async function coldLoad(browser: Browser, url: string): Promise<Visit> {
  const context = await browser.newContext({ viewport: { width: 375, height: 720 } });
  const { otherHosts } = watchScripts(context);
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', SLOW_LINE);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.addInitScript(`(${pressWhenAlive})()`);
  const told = page.waitForEvent('console', {
    predicate: (message) => message.text().startsWith('times '),
    timeout: 120_000,
  });
  await page.goto(url, { waitUntil: 'commit' });
  const times: Times = JSON.parse((await told).text().slice('times '.length));
  await context.close();
  return { ...times, otherHosts: otherHosts.size };
}
