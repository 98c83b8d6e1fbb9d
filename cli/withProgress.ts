const INTERVAL_MS = 250;
const CLEAR_LINE = '\r\x1b[K';

/** Works through keys in order. On a terminal, a long run shows how far it is. */
export async function withProgress<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const startedAt = performance.now();
  let shownAt = startedAt;
  for (const item of items) {
    results.push(await work(item));
    if (!process.stderr.isTTY || performance.now() - shownAt < INTERVAL_MS) continue;
    process.stderr.write(`${CLEAR_LINE}${results.length} of ${items.length} keys`);
    shownAt = performance.now();
  }
  if (shownAt > startedAt) process.stderr.write(CLEAR_LINE);
  return results;
}
