import { execFile } from 'node:child_process';
import { MAX_FILE_BYTES } from '@/lib/paste/input';

const TIMEOUT_MS = 20_000;

/** Gives what gpg prints. Throws if it fails, is missing (`code` ENOENT) or hangs. */
export function runGpg(args: readonly string[]): Promise<Buffer> {
  const env = { ...process.env, LC_ALL: 'C', LANGUAGE: 'en' };
  const options = {
    env,
    encoding: 'buffer',
    timeout: TIMEOUT_MS,
    maxBuffer: MAX_FILE_BYTES,
  } as const;
  return new Promise((resolve, reject) => {
    const child = execFile('gpg', args, options, (error: Error | null, stdout) =>
      error ? reject(error) : resolve(stdout),
    );
    child.stdin?.on('error', () => undefined).end();
  });
}
