import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';

const NEXT = createRequire(import.meta.url).resolve('next/dist/bin/next');

/** Builds the baseline page and serves it on loopback. */
export async function serveBaseline(): Promise<{ url: string; stop: () => Promise<unknown> }> {
  const options = {
    cwd: import.meta.dirname,
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' },
  };
  execFileSync(process.execPath, [NEXT, 'build'], {
    ...options,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const child = spawn(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', '0'], options);
  const ended = once(child, 'exit');
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      const printed = /http:\/\/127\.0\.0\.1:\d+/.exec(String(chunk));
      if (printed) resolve(printed[0]);
    });
    void ended.then(() => reject(new Error('The baseline did not start.')));
  });
  await fetch(url);
  return { url, stop: () => (child.kill(), ended) };
}
