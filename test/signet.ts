import { execFile } from 'node:child_process';
import { join } from 'node:path';
import type { Output } from './gpg';

export const SIGNET = join(import.meta.dirname, '../dist/cli/signet.js');

/** Runs the built command, whatever its exit status. */
export function signet(args: string[], input?: string | Uint8Array, cwd?: string): Promise<Output> {
  const options = { cwd, encoding: 'buffer', maxBuffer: 2 ** 28 } as const;
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      [SIGNET, ...args],
      options,
      (error, stdout, stderr) => {
        const status = error ? Number(error.code) || -1 : 0;
        resolve({ status, stdout, text: stdout.toString(), stderr: stderr.toString() });
      },
    );
    child.stdin!.on('error', () => undefined).end(input);
  });
}
