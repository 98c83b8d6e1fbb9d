import { wrap, type Remote } from 'comlink';
import type { PgpFunctions } from './pgp.worker';

type Running = { remote: Remote<PgpFunctions>; crashed: Promise<never> };

let running: Running | undefined;

/** Starts the worker, so that OpenPGP.js downloads while the person reads. */
export function startPgp(): Running {
  if (running) return running;
  const worker = new Worker(new URL('./pgp.worker.ts', import.meta.url), { type: 'module' });
  const crashed = new Promise<never>((_, reject) => {
    worker.addEventListener('error', () => {
      running = undefined;
      worker.terminate();
      reject(new Error('The OpenPGP worker stopped.'));
    });
  });
  crashed.catch(() => undefined);
  return (running = { remote: wrap(worker), crashed });
}

/** The OpenPGP functions of `lib`, run in a worker so that typing never stalls. */
export const pgp = new Proxy({} as PgpFunctions, {
  get:
    (_, name: keyof PgpFunctions) =>
    (...args: never[]) => {
      const { remote, crashed } = startPgp();
      const call = remote[name] as (...args: never[]) => Promise<unknown>;
      return Promise.race([call(...args), crashed]);
    },
});
