import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { freePort } from '@/cli/server/ports';

// Collected twice, with a turn between for finalizers.
const REPORT_MEMORY = `data:text/javascript,${encodeURIComponent(`
  const report = () => (gc(), process.send(process.memoryUsage()));
  process.on('message', () => (gc(), setTimeout(report, 100)));
  process.on('disconnect', () => process.exit());
`)}`;
// Until a call's time-out has run out, its timer keeps the request in memory.
const TIMERS_RUN_OUT_MS = 4200;

/** Runs the server that `signet serve` runs, with a way to ask for its memory after collection. */
export async function startApp(env: Record<string, string>) {
  const port = await freePort('127.0.0.1', 0, 'the app');
  const app = fork('dist/web/server.js', {
    execArgv: ['--expose-gc', '--import', REPORT_MEMORY],
    env: { ...env, HOSTNAME: '127.0.0.1', PORT: String(port), NODE_ENV: 'production' },
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const url = `http://127.0.0.1:${port}`;
  while (!(await fetch(url, { method: 'HEAD' }).catch(() => false))) {
    if (app.exitCode !== null) throw new Error('The app did not start.');
    await pause(100);
  }
  async function memory() {
    await pause(TIMERS_RUN_OUT_MS);
    app.send('memory');
    const [{ heapUsed, rss }] = (await once(app, 'message')) as [NodeJS.MemoryUsage];
    const mebibytes = (bytes: number) => Number((bytes / 2 ** 20).toFixed(1));
    return { heap: mebibytes(heapUsed), rss: mebibytes(rss) };
  }
  return { url, memory, stop: () => app.kill('SIGKILL') };
}
