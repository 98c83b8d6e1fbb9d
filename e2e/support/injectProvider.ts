type Listener = (value: unknown) => void;

declare const askWallet: (call: unknown) => Promise<{ result?: unknown; error?: object }>;

/** Runs in the page: announces a provider that passes every request to `HeadlessWallet`. */
export function injectProvider(): void {
  const listeners = new Map<string, Set<Listener>>();
  const provider = {
    async request(call: unknown) {
      const { result, error } = await askWallet(call);
      if (error) throw error;
      return result;
    },
    on(event: string, listener: Listener) {
      listeners.set(event, (listeners.get(event) ?? new Set()).add(listener));
    },
    removeListener(event: string, listener: Listener) {
      listeners.get(event)?.delete(listener);
    },
  };
  addEventListener('wallet-event', (event) => {
    const { detail } = event as CustomEvent;
    [...(listeners.get(detail.event) ?? [])].forEach((listener) => listener(detail.value));
  });

  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><rect width="8" height="8" fill="#e2761b"/></svg>';
  const info = {
    uuid: '6f1c1d0e-4a0b-4c55-9a51-0d2f4f1f7c11',
    name: 'Headless Wallet',
    icon: `data:image/svg+xml;base64,${btoa(svg)}`,
    rdns: 'org.example.headless',
  };
  const detail = Object.freeze({ info, provider });
  addEventListener('eip6963:requestProvider', () =>
    dispatchEvent(new CustomEvent('eip6963:announceProvider', { detail })),
  );
  dispatchEvent(new CustomEvent('eip6963:announceProvider', { detail }));
}
