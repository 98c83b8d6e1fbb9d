export type Backing = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

export type Store = {
  get: (key: string) => string | null;
  /** `null` removes the key. */
  set: (key: string, value: string | null) => void;
  /** False while the key's value lives in memory alone, so that a reload would lose it. */
  lasts: (key: string) => boolean;
  subscribe: (listener: () => void) => () => void;
  /** Tells the listeners that another tab has written. */
  notify: () => void;
};

/**
 * Storage that never throws. A value goes to the first backing that takes it, or else to memory.
 * Backings are opened here because even naming `localStorage` throws where it is turned off.
 */
export function createStore(openers: readonly (() => Backing)[]): Store {
  const backings = openers.flatMap((open) => attempt(open) ?? []);
  const memory = new Map<string, string>();
  const listeners = new Set<() => void>();
  const notify = (): void => listeners.forEach((listener) => listener());

  return {
    // A later backing holds a key only when an earlier one refused a newer value.
    get: (key) =>
      backings.reduceRight<string | null>(
        (found, backing) => found ?? attempt(() => backing.getItem(key)) ?? null,
        memory.get(key) ?? null,
      ),
    set(key, value) {
      let placed = value === null;
      for (const backing of backings) {
        if (placed) attempt(() => backing.removeItem(key));
        else placed = attempt(() => (backing.setItem(key, value ?? ''), true)) ?? false;
      }
      if (placed || value === null) memory.delete(key);
      else memory.set(key, value);
      notify();
    },
    lasts: (key) => !memory.has(key),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    notify,
  };
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
