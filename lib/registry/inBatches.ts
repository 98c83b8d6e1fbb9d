import pLimit from 'p-limit';

// More at once would run into the public nodes' rate limits.
export const CALLS_AT_ONCE = 4;

/** Works through `items` a batch at a time, for a result a batch. One failure stops the rest. */
export async function inBatches<Item, Result>(
  items: readonly Item[],
  size: number,
  work: (batch: Item[]) => Promise<Result>,
): Promise<Result[]> {
  const batches = Array.from({ length: Math.ceil(items.length / size) }, (_, position) =>
    items.slice(position * size, (position + 1) * size),
  );
  const limit = pLimit(CALLS_AT_ONCE);
  try {
    return await limit.map(batches, work);
  } finally {
    limit.clearQueue();
  }
}
