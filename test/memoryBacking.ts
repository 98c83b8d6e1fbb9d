/** Browser storage as `createStore` sees it, which can be made full. */
export function memoryBacking() {
  const items = new Map<string, string>();
  return {
    items,
    full: false,
    getItem: (key: string) => items.get(key) ?? null,
    removeItem: (key: string) => void items.delete(key),
    setItem(key: string, value: string) {
      if (this.full) throw new Error('QuotaExceededError');
      items.set(key, value);
    },
  };
}
