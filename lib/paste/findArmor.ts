import { replaceEach } from './replaceEach';

export type ArmorKind = 'public-key' | 'private-key' | 'signed-message' | 'signature' | 'message';

/** The text from one BEGIN line to the next armor line. */
export type ArmorSection = {
  kind: ArmorKind;
  body: string;
  /** What stands on the closing line before its dashes: an indent, or a mail's quote marks. */
  margin: string;
  closedBy: 'end' | 'begin' | 'nothing';
};

/** `start` is where its word BEGIN stands. */
type FoundSection = ArmorSection & { start: number };

// Dashes are not required, since editors turn them into anything. The words may be wrapped.
const GAP = '(?:[\\s>\\u00c2\\u200b]|&nbsp;){1,600}';
const LABELS = 'SIGNED MESSAGE|SIGNATURE|MESSAGE|(?:PUBLIC|PRIVATE|SECRET) KEY BLOCK';
const MARKER = new RegExp(`(BEGIN|END) PGP (${LABELS})`.replaceAll(' ', GAP), 'g');
// Hyphens, their look-alikes, and those again as UTF-8 read in the wrong code page.
const DASHES = '(?:[-\\u2010-\\u2015\\u2212\\ufe58\\uff0d\\ufffd?]|â€[”“]){0,12}';
const LEADING_DASHES = new RegExp(`^${DASHES}`);
const TRAILING_DASHES = new RegExp(`${DASHES}$`);

export function findArmor(text: string): FoundSection[] {
  const sections: FoundSection[] = [];
  let open: { kind: ArmorKind; start: number; from: number } | undefined;
  const close = (to: number, closedBy: ArmorSection['closedBy']): void => {
    if (!open) return;
    const inner = text.slice(open.from, to).replace(LEADING_DASHES, '');
    const dashes = TRAILING_DASHES.exec(inner.slice(-36))?.[0] ?? '';
    const body = inner.slice(0, inner.length - dashes.length);
    const margin = /[\r\n]([^\r\n]*)$/.exec(body.slice(-80))?.[1] ?? '';
    const { kind, start } = open;
    sections.push({ kind, start, body: withoutLabel(body, margin), margin, closedBy });
  };
  for (const { 0: marker, 1: edge, 2: label = '', index } of text.matchAll(MARKER)) {
    close(index, edge === 'END' ? 'end' : 'begin');
    const from = index + marker.length;
    open = edge === 'END' ? undefined : { kind: kindOf(label), start: index, from };
  }
  close(text.length, 'nothing');
  return sections;
}

export function hasArmorLine(text: string): boolean {
  return text.search(MARKER) >= 0;
}

function kindOf(label: string): ArmorKind {
  if (label.startsWith('SIGNED')) return 'signed-message';
  if (label === 'SIGNATURE') return 'signature';
  if (label === 'MESSAGE') return 'message';
  return label.startsWith('PUBLIC') ? 'public-key' : 'private-key';
}

/** Drops a margin that would pass for base64, such as "// " or "Ann> ", if every line has it. */
function withoutLabel(body: string, margin: string): string {
  const label = margin.trimEnd();
  if (!/[A-Za-z0-9+/]/.test(label)) return body;
  let lines = 0;
  for (const [, line = ''] of body.matchAll(/\n([^\n]*)/g)) {
    if (!line.startsWith(label) && line.trim()) return body;
    lines++;
  }
  return lines < 3
    ? body
    : replaceEach(body, [
        [`\n${margin}`, '\n'],
        [`\n${label}`, '\n'],
      ]);
}
