export type EarlyChoice =
  | { kind: 'list' | 'test' }
  /** The wallet has been asked for its accounts, and `answer` is what it says. */
  | { kind: 'installed'; id: string; name: string; answer: Promise<unknown> };

type Provider = { request: (call: { method: string }) => Promise<unknown> };
type Announcement = { info?: Record<string, unknown>; provider?: Provider };

/** What the inline script and `ConnectButton` share. */
type Early = {
  choice?: EarlyChoice;
  onChoice?: () => void;
  /** The wallet code has arrived, so clicks go to it. */
  over?: boolean;
  close: () => void;
};

declare global {
  interface Window {
    signetEarly?: Early;
  }
}

/**
 * An `InlineScript`, so it does without React and zod. Until the wallet code has arrived, it answers
 * "Connect Wallet" with `EarlyList`, and asks the chosen wallet at once.
 */
export function answerEarlyClicks(): void {
  const dialog = (): HTMLDialogElement | null => document.querySelector('[data-early-list]');
  const early: Early = (window.signetEarly = { close: () => dialog()?.close() });

  function choose(choice: EarlyChoice): void {
    early.close();
    early.choice = choice;
    early.onChoice?.();
  }

  function buttonFor(id: string, name: string, provider: Provider, icon?: unknown): Node {
    const button = document.createElement('button');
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

  const announced = new Map<string, { provider: Provider; button: Node }>();

  function draw(): void {
    const wallets = [...announced.values()];
    const buttons = wallets.map(({ button }) => button);
    // Wallets that predate EIP-6963 only set this.
    const { ethereum } = window as { ethereum?: Provider };
    if (ethereum && !wallets.some(({ provider }) => provider === ethereum))
      buttons.push(buttonFor('injected', 'Browser Wallet', ethereum));
    dialog()
      ?.querySelector('[data-installed]')
      ?.replaceChildren(...buttons);
  }

  addEventListener('eip6963:announceProvider', (event) => {
    const { info, provider } = (event as CustomEvent<Announcement | null>).detail ?? {};
    const { rdns, name, icon } = info ?? {};
    if (typeof rdns !== 'string' || typeof name !== 'string' || !provider) return;
    if (announced.has(rdns)) return;
    announced.set(rdns, { provider, button: buttonFor(rdns, name, provider, icon) });
    if (dialog()?.open) draw();
  });

  function answer(event: Event): void {
    const control = (event.target as Element).closest?.<HTMLElement>('[data-early]');
    const action = control?.dataset.early;
    const list = dialog();
    if (!action || !list || (early.over && !list.open)) return;
    // Keeps the click from React, if that is there by now.
    event.stopPropagation();
    if (action === 'list' || action === 'test') return choose({ kind: action });
    dispatchEvent(new Event('eip6963:requestProvider'));
    draw();
    list.showModal();
  }
  addEventListener('click', answer, { capture: true });
}
