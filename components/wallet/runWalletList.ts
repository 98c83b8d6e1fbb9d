export type WalletChoice =
  | { kind: 'others' | 'test' }
  /** The wallet has been asked for its accounts, and `answer` is what it says. */
  | { kind: 'installed'; id: string; name: string; answer: Promise<unknown> };

type Provider = { request: (call: { method: string }) => Promise<unknown> };
type Announcement = { info?: Record<string, unknown>; provider?: Provider };

type RunningList = {
  hasWallet: () => boolean;
  /** Hands on each choice, and first the one that is waiting. Gives the function that stops this. */
  follow: (listener: (choice: WalletChoice) => void) => () => void;
};

declare global {
  interface Window {
    signetWalletList?: RunningList;
  }
}

/**
 * Answers "Connect Wallet" with `WalletList`, and asks the chosen wallet at once. It starts on its
 * first call, which may be as an `InlineScript`, so it does without React and zod.
 */
export function runWalletList(): RunningList {
  if (window.signetWalletList) return window.signetWalletList;

  const dialog = (): HTMLDialogElement | null => document.querySelector('[data-wallet-list]');
  const announced = new Map<string, { provider: Provider; button: Node }>();
  let waiting: WalletChoice | undefined;
  let follower: ((choice: WalletChoice) => void) | undefined;

  function choose(choice: WalletChoice): void {
    dialog()?.close();
    waiting = follower ? undefined : choice;
    follower?.(choice);
  }

  function buttonFor(id: string, name: string, provider: Provider, icon?: unknown): Node {
    const button = document.createElement('button');
    button.type = 'button';
    if (typeof icon === 'string' && icon.trim().startsWith('data:image/'))
      button.append(Object.assign(new Image(), { src: icon, alt: '' }));
    button.append(name);
    button.onclick = () => {
      const answer = (async () => provider.request({ method: 'eth_requestAccounts' }))();
      // `ConnectButton` puts a refusal in words, but may not be there yet.
      answer.catch(() => undefined);
      choose({ kind: 'installed', id, name, answer });
    };
    return button;
  }

  function buttons(): Node[] {
    const wallets = [...announced.values()];
    const listed = wallets.map(({ button }) => button);
    // Wallets that predate EIP-6963 only set this.
    const { ethereum } = window as { ethereum?: Provider };
    if (ethereum && !wallets.some(({ provider }) => provider === ethereum))
      listed.push(buttonFor('injected', 'Browser Wallet', ethereum));
    return listed;
  }

  function draw(): void {
    dialog()
      ?.querySelector('[data-installed]')
      ?.replaceChildren(...buttons());
  }

  // Some wallets start seconds after the page.
  addEventListener('ethereum#initialized', draw);
  addEventListener('eip6963:announceProvider', (event) => {
    const { info, provider } = (event as CustomEvent<Announcement | null>).detail ?? {};
    const { rdns, name, icon } = info ?? {};
    if (typeof rdns !== 'string' || typeof name !== 'string' || !provider) return;
    if (announced.has(rdns)) return;
    announced.set(rdns, { provider, button: buttonFor(rdns, name, provider, icon) });
    if (dialog()?.open) draw();
  });
  const askWhoIsThere = (): boolean => dispatchEvent(new Event('eip6963:requestProvider'));

  function answer({ target }: Event): void {
    const action = (target as Element).closest?.<HTMLElement>('[data-wallet]')?.dataset.wallet;
    if (action === 'others' || action === 'test') choose({ kind: action });
    if (action === 'close') dialog()?.close();
    if (action !== 'open') return;
    askWhoIsThere();
    draw();
    dialog()?.showModal();
  }
  // Before React, which holds back the clicks that come while it is starting.
  addEventListener('click', answer, { capture: true });

  return (window.signetWalletList = {
    hasWallet: () => askWhoIsThere() && buttons().length > 0,
    follow(listener) {
      follower = listener;
      if (waiting) listener(waiting);
      waiting = undefined;
      return () => (follower = undefined);
    },
  });
}
