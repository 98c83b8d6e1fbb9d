import { type Advice, adviceInLines } from '@/lib/text/advice';
import { visibleText } from '@/lib/text/visibleText';

/** Each line is made safe here, so that no caller can forget to. */
export function printLines(
  lines: readonly string[],
  stream: NodeJS.WriteStream = process.stdout,
): void {
  stream.write(lines.map((line) => `${visibleText(line)}\n`).join(''));
}

/** JSON escapes ESC itself, but not the other characters that a terminal obeys. */
export function printJson(value: unknown): void {
  const escape = (character: string): string =>
    character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  console.log(
    JSON.stringify(value, null, 2).replace(/[\u007f-\u009f\p{Cf}\p{Zl}\p{Zp}]/gu, escape),
  );
}

export const SHELL = process.platform === 'win32' ? 'powershell' : 'sh';

export function linesOfAdvice(advice: Advice): string[] {
  return adviceInLines(advice, SHELL);
}

/** One line of a list of facts. */
export const fact = (label: string, value: string): string => `  ${label.padEnd(9)}${value}`;

/** The blocks that have any lines, with an empty line between them. */
export function joinBlocks(blocks: readonly string[][]): string[] {
  return blocks
    .filter((lines) => lines.length > 0)
    .flatMap((lines) => ['', ...lines])
    .slice(1);
}
