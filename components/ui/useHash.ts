import { useSyncExternalStore } from 'react';

function subscribe(listener: () => void): () => void {
  // Next's links change the URL with no `hashchange`, and in the middle of a render.
  const { navigation } = window as { navigation?: EventTarget };
  const later = (): void => queueMicrotask(listener);
  const subscription = new AbortController();
  addEventListener('hashchange', listener, { signal: subscription.signal });
  navigation?.addEventListener('currententrychange', later, { signal: subscription.signal });
  return () => subscription.abort();
}

/** Adds an entry to the history, so that Back and a reload both work. */
export function setHash(hash: string): void {
  history.pushState(null, '', hash ? `#${hash}` : location.pathname);
  dispatchEvent(new HashChangeEvent('hashchange'));
}

/** The URL's fragment without its `#`. It never reaches a server. */
export function useHash(): string {
  return useSyncExternalStore(
    subscribe,
    () => location.hash.slice(1),
    () => '',
  );
}
