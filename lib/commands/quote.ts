import type { Command, Shell } from '@/lib/text/advice';

/** Makes text one argument of a program, whatever it holds. Control characters become spaces. */
export function quote(shell: Shell, text: string): string {
  const line = text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ');
  if (/^[\w/-][\w/:-]*$|^\w+:\/\/[\w.:/-]+$/.test(line)) return line;
  if (/^[\w .,:@/=+<>()-]+$/.test(line)) return `"${line}"`;
  if (shell === 'sh') return `'${line.replaceAll("'", "'\\''")}'`;
  return shell === 'powershell' ? quoteForPowerShell(line) : quoteForCmd(line);
}

/** A program with its arguments, quoted for each shell. */
export function commandOf(program: string, ...args: string[]): Command {
  return forEachShell((shell) => [program, ...args.map((arg) => quote(shell, arg))].join(' '));
}

export function forEachShell(write: (shell: Shell) => string): Command {
  return { sh: write('sh'), powershell: write('powershell'), cmd: write('cmd') };
}

function quoteForPowerShell(text: string): string {
  // Versions 5 and 7 pass a double quote to a program in ways that no one spelling suits, and in 5
  // it ends the argument, so it becomes a single one. Curly quotes count as quotes too.
  return `'${text.replaceAll('"', "'").replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}

function quoteForCmd(text: string): string {
  // The program reads backslashes before a quote as escapes.
  const escaped = text.replace(/\\+("?)|"/g, (run: string, quoted: string, at: number) => {
    const slashes = run.replace('"', '');
    if (quoted || run === '"') return `${slashes}${slashes}\\"`;
    return at + run.length === text.length ? slashes + slashes : run;
  });
  if (!/["%!]/.test(text)) return `"${escaped}"`;
  // Quotes do not stop %NAME%. A caret after the % does, but only outside quotes, so the quotes
  // are hidden from cmd.exe too.
  return `"${escaped}"`.replace(/["%!^&|<>()]|(?<=[%!])./gu, '^$&');
}
