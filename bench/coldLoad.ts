import type { Browser } from '@playwright/test';
import { injectProvider } from './injectProvider';

const SLOW_LINE = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 93_750,
};

/**
 * Milliseconds until the button is painted, wallets are listed, the chosen one is asked, React has
 * taken over the page, and the page names the account.
 */
export type Times = Record<'shown' | 'listed' | 'asked' | 'react' | 'connected', number>;

/** Runs in the page: a visitor who presses each button as it shows, and whose wallet agrees at once. */
function connectInHaste(): void {
  const times: Partial<Times> = {};
  const address = `0x${'7'.repeat(40)}`;
  const askWallet = ({ method }: { method: string }) => {
    if (method === 'eth_requestAccounts') times.asked ??= performance.now();
    if (method === 'eth_chainId') return { result: '0x1' };
    if (/^eth_.*accounts$/i.test(method)) return { result: times.asked ? [address] : [] };
    return { error: { code: 4200, message: 'Not supported' } };
  };
  Object.assign(window, { askWallet });

  const shownButton = (text: string) =>
    [...document.querySelectorAll('button')].find(
      (each) => each.textContent.includes(text) && each.checkVisibility({ checkOpacity: true }),
    );
  const timer = setInterval(() => {
    if (performance.getEntriesByName('first-contentful-paint').length === 0) return;
    const now = performance.now();
    const [connect, wallet] = [shownButton('Connect Wallet'), shownButton('Headless Wallet')];
    if (connect) times.shown ??= now;
    // React marks the elements that it has taken over.
    if (connect && Object.keys(connect).some((key) => key.startsWith('__react')))
      times.react ??= now;
    if (!times.listed) (wallet ?? connect)?.click();
    if (wallet) times.listed ??= now;
    if (times.asked && document.body.innerText.includes('7777')) {
      console.debug('times', JSON.stringify({ ...times, connected: now }));
      clearInterval(timer);
    }
  }, 10);
}

/** One cold visit on a slow phone, with an injected wallet. */
export async function coldLoad(browser: Browser, url: string): Promise<Times> {
  const context = await browser.newContext({ viewport: { width: 375, height: 720 } });
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', SLOW_LINE);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  // tsx wraps each inner function in a call of `__name`.
  await page.addInitScript(`{ const __name = (f) => f; (${connectInHaste})(); }`);
  await page.addInitScript(injectProvider);
  const told = page.waitForEvent('console', {
    predicate: (message) => message.text().startsWith('times '),
    timeout: 120_000,
  });
  await page.goto(url, { waitUntil: 'commit' });
  const times: Times = JSON.parse((await told).text().slice('times '.length));
  await context.close();
  return times;
}
