import { spawn } from 'node:child_process';
import { tmpdir } from 'node:os';

export type RunningSignet = {
  /** The URLs that it printed, the app's first. */
  urls: string[];
  /** All that it has printed so far, on either stream. */
  output: () => string;
  /** Sends the signal, and gives the exit status. */
  stop: (signal?: NodeJS.Signals) => Promise<number | null>;
};

/** Runs `signet serve` or `signet demo` from outside the checkout, until it prints its URL. */
export function startSignet(
  signet: string,
  args: string[],
  env: Record<string, string> = {},
): Promise<RunningSignet> {
  const child = spawn(process.execPath, [signet, ...args], {
    cwd: tmpdir(),
    env: { ...process.env, ...env },
  });
  const ended = new Promise<number | null>((resolve) => child.once('close', resolve));
  const stop: RunningSignet['stop'] = (signal) => {
    child.kill(signal);
    return ended;
  };
  let printed = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => (printed += chunk));
  return new Promise((resolve, reject) => {
    let complaint = '';
    child.stderr.on('data', (chunk) => (complaint += String(chunk)));
    child.stdout.on('data', (chunk) => {
      const urls = String(chunk).match(/http:\/\/\S+/g);
      if (urls) resolve({ urls, stop, output: () => printed });
    });
    void ended.then((status) => reject(new Error(`Exit status ${status}: ${complaint}`)));
  });
}
