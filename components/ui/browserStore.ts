import { useSyncExternalStore } from 'react';
import { createStore } from '@/lib/storage/createStore';

/** The tab's own storage has a separate quota, so it serves when `localStorage` is full. */
export const browserStore = createStore(
  typeof window === 'undefined' ? [] : [() => localStorage, () => sessionStorage],
);

if (typeof window !== 'undefined') addEventListener('storage', browserStore.notify);

/** What is saved under a key, kept up to date with this tab and the others. */
export function useSaved(key: string): string | null {
  return useSyncExternalStore(
    browserStore.subscribe,
    () => browserStore.get(key),
    () => null,
  );
}
