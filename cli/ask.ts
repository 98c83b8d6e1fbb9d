import { closeSync, openSync } from 'node:fs';
import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { ReadStream } from 'node:tty';

/** Standard input may be carrying a file, and the keyboard is then reached through this. */
const KEYBOARD = process.platform === 'win32' ? '\\\\.\\CONIN$' : '/dev/tty';

/** Whether a person is there to see a question and answer it. */
export function canAsk(): boolean {
  if (!process.stderr.isTTY) return false;
  if (process.stdin.isTTY) return true;
  try {
    closeSync(openSync(KEYBOARD, 'r'));
    return true;
  } catch {
    return false;
  }
}

/** The line that the person types, or nothing after Ctrl-C or Ctrl-D. */
export async function ask(question: string, { secret = false } = {}): Promise<string | undefined> {
  const input = process.stdin.isTTY ? process.stdin : new ReadStream(openSync(KEYBOARD, 'r+'));
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const output = secret ? nowhere : process.stderr;
  const terminal = createInterface({ input, output, terminal: true, historySize: 0 });
  if (secret) process.stderr.write(question);
  const closed = new Promise<void>((resolve) => terminal.once('close', resolve));
  const answer = await Promise.race([terminal.question(question).catch(() => undefined), closed]);
  terminal.close();
  if (input !== process.stdin) input.destroy();
  if (secret || answer === undefined) process.stderr.write('\n');
  return answer ?? undefined;
}

export async function askYes(question: string): Promise<boolean> {
  return /^y(es)?$/i.test((await ask(`${question} [y/N] `))?.trim() ?? '');
}
