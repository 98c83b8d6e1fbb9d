import { browserStore } from '@/components/ui/browserStore';

const PROBE = 'signet:probe';

/** RainbowKit uses `localStorage` unguarded, and would crash where it is full or off. */
export function shieldStorage(): void {
  try {
    localStorage.setItem(PROBE, ' '.repeat(4096));
    localStorage.removeItem(PROBE);
  } catch {
    const { get, set } = browserStore;
    const value = { getItem: get, setItem: set, removeItem: (key: string) => set(key, null) };
    Object.defineProperty(window, 'localStorage', { value, configurable: true });
  }
}
