import type { Browser } from '@playwright/test';
import { watchScripts } from '@/e2e/support/scriptWeight';

const SLOW_LINE = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 93_750,
};

/** Runs in the page: presses the button as soon as script stands behind it, and times the answers. */
function pressWhenAlive(): void {
  const times: { alive?: number; list?: number } = {};
  const timer = setInterval(() => {
    if (document.querySelector('[role=dialog]')) {
      times.list = performance.now();
      console.debug('times', JSON.stringify(times));
      return clearInterval(timer);
    }
    const button = [...document.querySelectorAll('button')].find(
      (each) => each.textContent === 'Connect Wallet',
    );
    // React marks the elements that it has taken over. The answer of a bare popover does not count.
    if (
      times.alive ||
      !button ||
      !Object.keys(button).some((key) => key.startsWith('__reactProps'))
    )
      return;
    if (!button.checkVisibility({ checkOpacity: true })) return;
    button.click();
    times.alive = performance.now();
  }, 10);
}

/** One cold visit on a slow phone: when the button answers a click, and when the wallets are listed. */
export async function coldLoad(browser: Browser, url: string) {
  const context = await browser.newContext({ viewport: { width: 375, height: 720 } });
  const scripts = watchScripts(context);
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
  const { alive, list }: { alive: number; list: number } = JSON.parse(
    (await told).text().slice('times '.length),
  );
  await page.waitForLoadState('networkidle');
  const result = {
    alive,
    list,
    otherHosts: scripts.otherHosts.size,
    weight: await scripts.weigh(),
  };
  await context.close();
  return result;
}
