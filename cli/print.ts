import type { Advice } from '@/lib/text/advice';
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

export function linesOfAdvice({ cause, cure, commands = [] }: Advice): string[] {
  const shell = process.platform === 'win32' ? 'powershell' : 'sh';
  return [cause, cure, ...commands.map((command) => `  ${command[shell]}`)];
}
