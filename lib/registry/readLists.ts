import pLimit from 'p-limit';
import type { ReadClient } from './createReadClient';
import { type Read, readTogether } from './readTogether';

/** One of the registry's lists, which is read a page at a time. */
export type List<T> = (start: bigint, count: bigint) => Read<readonly T[]>;

// Anyone can lengthen a list, so a call asks for no more entries than a public node has gas for.
export const ENTRIES_PER_CALL = 500;
const LISTS_PER_CALL = 100;

/** A first page of each list, to send with other reads, and how to read on from those pages. */
export function firstPages<T>(
  client: ReadClient,
  lists: readonly List<T>[],
): { reads: Read<readonly T[]>[]; finish: (pages: (readonly T[])[]) => Promise<T[][]> } {
  const size = Math.ceil(ENTRIES_PER_CALL / Math.max(1, lists.length));
  return {
    reads: lists.map((list) => list(0n, BigInt(size))),
    async finish(pages) {
      const open = lists.filter((_, position) => pages[position]?.length === size);
      const rests = await readLists(
        client,
        open.map<List<T>>((list) => (start, count) => list(start + BigInt(size), count)),
      );
      return pages.map((page) => [...page, ...((page.length === size && rests.shift()) || [])]);
    },
  };
}

/** Reads every list to its end. Up to a hundred short lists cost one round trip. */
export async function readLists<T>(client: ReadClient, lists: readonly List<T>[]): Promise<T[][]> {
  const batches = await inBatches(lists, LISTS_PER_CALL, async (batch) => {
    const { reads, finish } = firstPages(client, batch);
    const [pages] = await readTogether(client, reads);
    return finish(pages);
  });
  return batches.flat();
}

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
