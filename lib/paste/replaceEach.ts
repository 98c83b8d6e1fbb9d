/** Each `to` is one UTF-16 unit, or empty. */
export type Replacements = readonly (readonly [from: string, to: string])[];

const CHUNK = 8192;

/**
 * Makes each replacement wherever it fits, in one pass, and the first in the list where several do.
 * A paste is read at each keystroke, and a pattern that matches millions of times is far slower
 * than this loop, and holds every match in memory.
 */
export function replaceEach(text: string, replacements: Replacements): string {
  const needed = replacements.filter(([from]) => text.includes(from));
  if (needed.length === 0) return text;
  const froms = needed.map(([from]) => from);
  const tos = needed.map(([, to]) => (to ? to.charCodeAt(0) : -1));
  /** For each unit, one more than the place of the first replacement that starts with it. */
  const firstFor = new Uint8Array(0x10000);
  for (const [place, from] of froms.entries()) firstFor[from.charCodeAt(0)] ||= place + 1;

  const units = new Uint16Array(CHUNK);
  let result = '';
  let at = 0;
  while (at < text.length) {
    let length = 0;
    while (at < text.length && length < CHUNK) {
      const unit = text.charCodeAt(at);
      const first = firstFor[unit];
      const place = first ? findAt(text, at, froms, first - 1) : -1;
      const written = place < 0 ? unit : (tos[place] ?? -1);
      if (written >= 0) units[length++] = written;
      at += place < 0 ? 1 : (froms[place]?.length ?? 1);
    }
    result += Reflect.apply(String.fromCharCode, undefined, units.subarray(0, length)) as string;
  }
  return result;
}

function findAt(text: string, at: number, froms: string[], first: number): number {
  for (let place = first; place < froms.length; place++) {
    const from = froms[place] ?? '';
    let same = 0;
    while (same < from.length && from.charCodeAt(same) === text.charCodeAt(at + same)) same++;
    if (same === from.length) return place;
  }
  return -1;
}
