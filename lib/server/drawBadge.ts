import { escapeUTF8 } from 'entities/escape';
import type { Badge } from './badgeOf';

// Each has a contrast of at least 4.5 with white.
const COLOURS = { green: '#1a7f37', amber: '#9a6700', red: '#c2261d', grey: '#6e7178' };
const LABEL_COLOUR = '#2b2b3a';
// Monospace, so that a text's width is known without its font.
const FONT = 'ui-monospace,Menlo,Consolas,DejaVu Sans Mono,monospace';
const CHARACTER_WIDTH = 6.6;
const PADDING = 7;
const CHECK_WIDTH = 13;

const widthOf = (text: string): number => Math.round(text.length * CHARACTER_WIDTH);
const textAt = (x: number, text: string): string =>
  `<text x="${x}" y="14" textLength="${widthOf(text)}">${escapeUTF8(text)}</text>`;

export function drawBadge({ tone, text, keyId = 'claim' }: Badge): string {
  const label = `PGP ${keyId}`;
  const title = escapeUTF8(`${label}: ${text}`);
  const split = widthOf(label) + 2 * PADDING;
  const textStart = split + PADDING + (tone === 'green' ? CHECK_WIDTH : 0);
  const width = textStart + widthOf(text) + PADDING;
  const check = `<path d="M${split + PADDING} 10.5l3 3 6-7" fill="none" stroke="#fff" stroke-width="1.8"/>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="20" viewBox="0 0 ${width} 20" role="img" aria-label="${title}">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="20" rx="3" fill="${COLOURS[tone]}"/>`,
    `<path d="M${split} 0H3a3 3 0 0 0-3 3v14a3 3 0 0 0 3 3H${split}z" fill="${LABEL_COLOUR}"/>`,
    tone === 'green' ? check : '',
    `<g fill="#fff" font-family="${FONT}" font-size="11">`,
    textAt(PADDING, label),
    textAt(textStart, text),
    '</g></svg>\n',
  ].join('');
}
