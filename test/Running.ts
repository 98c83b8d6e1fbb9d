import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { quote } from '@/lib/commands/quote';

type Options = { env: NodeJS.ProcessEnv; cwd: string };

/** A program under way, whose output a test can wait for and answer. */
export class Running {
  stdout = '';
  stderr = '';
  readonly ended: Promise<{ status: number | null; stdout: string; stderr: string }>;
  private readonly child: ChildProcessWithoutNullStreams;
  private isOver = false;
  private readUpTo = 0;
  private printed = '';

  constructor(program: string, args: string[], options: Options) {
    this.child = spawn(program, args, options);
    this.child.stdin.on('error', () => undefined);
    for (const stream of ['stdout', 'stderr'] as const) {
      this.child[stream].setEncoding('utf8').on('data', (text: string) => {
        this[stream] += text;
        this.printed += text;
      });
    }
    this.ended = new Promise((resolve) =>
      this.child.once('close', (status) => {
        this.isOver = true;
        resolve({ status, stdout: this.stdout, stderr: this.stderr });
      }),
    );
  }

  /** Runs a shell line in a real terminal. All that it prints arrives as `stdout`. */
  static inTerminal(line: string, { env, cwd }: Options): Running {
    const sized = `stty rows 40 cols 120; ${line}`;
    const args =
      process.platform === 'darwin'
        ? ['-q', '/dev/null', 'sh', '-c', sized]
        : ['-qec', `sh -c ${quote('sh', sized)}`, '/dev/null'];
    return new Running('script', args, { cwd, env: { ...env, TERM: 'xterm', SHELL: '/bin/sh' } });
  }

  /** Waits for this among what is printed after the last match. */
  async sees(pattern: RegExp): Promise<string> {
    for (;;) {
      const match = pattern.exec(this.printed.slice(this.readUpTo));
      if (match) {
        this.readUpTo += match.index + match[0].length;
        return match[0];
      }
      if (this.isOver) throw new Error(`It ended without ${pattern}:\n${this.printed}`);
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  }

  async answer(question: RegExp, keys: string): Promise<void> {
    await this.sees(question);
    this.child.stdin.write(keys);
  }

  closeInput(input?: string | Uint8Array): this {
    this.child.stdin.end(input);
    return this;
  }

  kill(signal: NodeJS.Signals): Running['ended'] {
    this.child.kill(signal);
    return this.ended;
  }
}
