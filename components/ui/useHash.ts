import { useSyncExternalStore } from 'react';

function subscribe(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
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
