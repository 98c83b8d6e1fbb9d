/** Hex digits that belong together, such as the ten groups of a fingerprint. */
export type HexRun = { digits: string; start: number; prefixed: boolean; grouped: boolean };

// Where line breaks were lost, the next line's first word may touch a word of hex digits.
const WORD_END = '(?=$|[^0-9a-z]|uid|[ps]ub|sec|ssb|key|sig|rev)';
const GAP = '(?:[\\s>]{1,256}|[:-])';
const GROUP = `[0-9a-f]{2,39}${WORD_END}`;
/** A key ID has the fewest digits that mean anything. What has fewer costs no match. */
const EIGHT_DIGITS = `(?=(?:[0-9a-f]${GAP}?){8})`;
/** Groups enough for 400 fingerprints in a row. A key ID after a slash joins nothing. */
const RUN = new RegExp(
  `(?<![0-9a-z])(0x)?${EIGHT_DIGITS}((?<!/|/0x)${GROUP}(?:${GAP}${GROUP}){1,3999}|[0-9a-f]{8,130}${WORD_END})`,
  'gi',
);

export function findHexRuns(text: string): HexRun[] {
  const undated = text.replace(/(?<![\w-])\d{4}-\d\d-\d\d(?![\w-])/g, '~'.repeat(10));
  const runs: HexRun[] = [];
  for (const { 1: prefix, 2: run = '', index: start } of undated.matchAll(RUN)) {
    const prefixed = prefix !== undefined;
    if (!/[^0-9a-f]/i.test(run)) runs.push({ digits: run, start, prefixed, grouped: false });
    else for (const digits of splitRun(run)) runs.push({ digits, start, prefixed, grouped: true });
  }
  return runs;
}

/** Parts fingerprints that follow each other, and drops words such as "add" and "de" beside them. */
function splitRun(run: string): string[] {
  const words = run.split(/[\s>:-]+/);
  const groups = words.filter((word) => word.length === 4);
  const isInTens = groups.length > 0 && groups.length % 10 === 0;
  if (!isInTens || !words.every((word) => word.length === 4 || /^[A-F]?[a-f]+$/.test(word))) {
    return [words.join('')];
  }
  return Array.from({ length: groups.length / 10 }, (_, at) =>
    groups.slice(at * 10, at * 10 + 10).join(''),
  );
}
