/** EIP-6963: every installed wallet answers the request at once. */
function announcedProviders(): unknown[] {
  const providers: unknown[] = [];
  const listener = (event: Event): number =>
    providers.push((event as CustomEvent<{ provider?: unknown } | null>).detail?.provider);
  addEventListener('eip6963:announceProvider', listener);
  dispatchEvent(new Event('eip6963:requestProvider'));
  removeEventListener('eip6963:announceProvider', listener);
  return providers;
}

/** A wallet that predates EIP-6963, such as the browser inside some phone wallets. */
export function hasUnannouncedWallet(): boolean {
  const { ethereum } = window as { ethereum?: unknown };
  return Boolean(ethereum) && !announcedProviders().includes(ethereum);
}

export function hasWallet(): boolean {
  return announcedProviders().length > 0 || hasUnannouncedWallet();
}
