import { visibleText } from '@/lib/text/visibleText';

const INTERVAL_MS = 250;
const CLEAR_LINE = '\r\x1b[K';

export type ShowProgress = (line: string) => void;

/** On a terminal, work that takes long shows how far it is, on a line that is cleared afterwards. */
export async function whileShowing<Result>(
  work: (show: ShowProgress) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  let latest = '';
  let shown = '';
  let drawnAt = performance.now();
  function draw(): void {
    if (!stderr.isTTY || latest === shown || performance.now() - drawnAt < INTERVAL_MS) return;
    // A line that wraps could not be cleared.
    stderr.write(CLEAR_LINE + visibleText((shown = latest)).slice(0, (stderr.columns || 80) - 1));
    drawnAt = performance.now();
  }
  // The timer is for waiting on a service. Work that never waits gives it no turn.
  const timer = setInterval(draw, INTERVAL_MS);
  try {
    return await work((line) => {
      latest = line;
      draw();
    });
  } finally {
    clearInterval(timer);
    if (shown) stderr.write(CLEAR_LINE);
  }
}

/** Works through keys in order. */
export function withProgress<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  return whileShowing(async (show) => {
    const results: Result[] = [];
    for (const item of items) {
      results.push(await work(item));
      show(`${results.length} of ${items.length} keys`);
    }
    return results;
  });
}
