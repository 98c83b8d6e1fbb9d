/**
 * Milliseconds until the button is painted, wallets are listed, the chosen one is asked, React has
 * taken over the page, and the page names the account. Signet also gives `ready`, when its Continue
 * button can be pressed, and `next`, when pressing it has brought up the next step's field.
 */
export type ConnectTimes = Record<'shown' | 'listed' | 'asked' | 'react' | 'connected', number> &
  Partial<Record<'ready' | 'next', number>>;

/** Runs in the page: a visitor who presses each button as it shows, and whose wallet agrees at once. */
export function connectInHaste(last: keyof ConnectTimes): void {
  const times: Partial<ConnectTimes> = {};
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
    if (times.asked && document.body.innerText.includes('7777')) times.connected ??= now;
    const onward = times.connected && shownButton('Continue');
    if (onward && !onward.matches(':disabled, [aria-disabled=true]')) {
      times.ready ??= now;
      onward.click();
    }
    if (times.ready && document.querySelector('textarea')) times.next ??= now;
    if (!times[last]) return;
    console.debug('times', JSON.stringify(times));
    clearInterval(timer);
  }, 10);
}
