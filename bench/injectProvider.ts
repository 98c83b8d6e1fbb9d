declare const askWallet: (call: unknown) => Promise<{ result?: unknown; error?: object }>;

/** Runs in the page: announces a provider that weighs next to nothing, so that only the app is timed. */
export function injectProvider(): void {
  const provider = {
    async request(call: unknown) {
      const { result, error } = await askWallet(call);
      if (error) throw error;
      return result;
    },
    on() {},
    removeListener() {},
  };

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
