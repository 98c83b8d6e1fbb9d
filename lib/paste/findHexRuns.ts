/** Hex digits that belong together, such as the ten groups of a fingerprint. */
export type HexRun = { digits: string; start: number; prefixed: boolean; grouped: boolean };

// A word of hex digits. Where line breaks were lost, the next line's first word may touch it.
const HEX_WORD = /(?<![0-9a-z])(0x)?([0-9a-f]{2,130})(?=$|[^0-9a-z]|uid|[ps]ub|sec|ssb|key)/gi;
const BETWEEN_GROUPS = /^(?:[\s>]{1,80}|[:-])$/;

type Word = { digits: string; start: number; end: number; prefixed: boolean };

export function findHexRuns(text: string): HexRun[] {
  const undated = text.replace(/(?<![\w-])\d{4}-\d\d-\d\d(?![\w-])/g, '~'.repeat(10));
  const runs: Word[][] = [];
  for (const { 0: all, 1: prefix, 2: digits = '', index } of undated.matchAll(HEX_WORD)) {
    const word = { digits, start: index, end: index + all.length, prefixed: Boolean(prefix) };
    const run = runs.at(-1);
    const last = run?.at(-1);
    const joins =
      last &&
      !word.prefixed &&
      Math.max(last.digits.length, digits.length) < 40 &&
      text[last.start - 1] !== '/' &&
      BETWEEN_GROUPS.test(undated.slice(last.end, index));
    if (joins) run?.push(word);
    else runs.push([word]);
  }
  return runs.flatMap(splitRun).map((words) => ({
    digits: words.map((word) => word.digits).join(''),
    start: words[0]?.start ?? 0,
    prefixed: words[0]?.prefixed ?? false,
    grouped: words.length > 1,
  }));
}

/** Parts fingerprints that follow each other, and drops words such as "add" and "de" beside them. */
function splitRun(run: Word[]): Word[][] {
  const groups = run.filter(({ digits }) => digits.length === 4);
  const rest = run.filter(({ digits }) => digits.length !== 4);
  if (groups.length % 10 !== 0 || groups.length === 0) return [run];
  if (!rest.every(({ digits }) => /^[A-F]?[a-f]+$/.test(digits))) return [run];
  return Array.from({ length: groups.length / 10 }, (_, at) => groups.slice(at * 10, at * 10 + 10));
}
