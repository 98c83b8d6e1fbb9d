import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { get } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { CommandError, EXIT } from '@/cli/subcommand';

export type AppOptions = {
  host: string;
  port: number;
  env: Record<string, string | undefined>;
  stop: AbortSignal;
  onReady: (url: string) => void;
  /** In a checkout, the path of Next's command: it then serves the source, with hot reload. */
  next?: string;
};

// Seen from the bundled command in dist/cli.
const SERVER = new URL('../web/server.js', import.meta.url);
// The pipe closes however this process ends, so the app is never left behind.
const END_WITH_PARENT =
  "data:text/javascript,process.stdin.on('close',()=>process.exit()).resume()";
const GRACE_MS = 5000;
const POLL_MS = 50;
const LOOPBACK_FOR: Record<string, string> = { '0.0.0.0': '127.0.0.1', '::': '::1' };

/** Serves the built app until `stop` aborts. `onReady` is called once it answers. */
export async function runApp({ host, port, env, stop, onReady, next }: AppOptions): Promise<void> {
  if (!next && !existsSync(SERVER))
    throw new CommandError('The app is not built. Run "npm run build".');
  if (stop.aborted) return;
  const args = next
    ? [next, 'dev', '--hostname', host]
    : ['--import', END_WITH_PARENT, fileURLToPath(SERVER)];
  const app = spawn(process.execPath, args, {
    // Next binds to HOSTNAME, which shells and containers set to the machine's name.
    env: {
      ...env,
      HOSTNAME: host,
      PORT: String(port),
      NODE_ENV: next ? 'development' : 'production',
    },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  let running = true;
  const ended = new Promise((resolve) => app.once('close', resolve)).then(() => (running = false));
  stop.addEventListener('abort', () => {
    // Next finishes open requests first.
    app.kill('SIGTERM');
    setTimeout(() => app.kill('SIGKILL'), GRACE_MS).unref();
  });

  // Next's own banner gives the URL before the app can answer.
  app.stdout.resume();
  const url = urlOf(LOOPBACK_FOR[host] ?? host, port);
  while (running && !(await answers(url))) await pause(POLL_MS);
  if (running && !stop.aborted) {
    app.stdout.pipe(process.stdout);
    onReady(url);
  }

  await ended;
  // Ctrl-C reaches the app too, and it may end before this process hears of it.
  if (!stop.aborted) await pause(POLL_MS);
  if (!stop.aborted) throw new CommandError('The app stopped by itself.', EXIT.couldNotCheck);
}

function urlOf(host: string, port: number): string {
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

// Not fetch, which refuses the ports that browsers do.
function answers(url: string): Promise<boolean> {
  return new Promise((resolve) => {
    get(url, { agent: false }, (response) => {
      response.resume().once('close', () => resolve(true));
    }).once('error', () => resolve(false));
  });
}

/** Aborts on Ctrl-C, SIGTERM or a closed terminal, which then no longer end the process at once. */
export function watchForStop(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => controller.abort());
  }
  return controller.signal;
}
