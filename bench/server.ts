// Loads the production server on loopback, against the sandbox, and checks it against its targets.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { cpus, loadavg } from 'node:os';
import { setTimeout as pause } from 'node:timers/promises';
import { Claimant } from '@/sandbox/samples/Claimant';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { startSandbox } from '@/sandbox/startSandbox';
import { relayNode } from '@/test/relayNode';
import { CONNECTIONS, load, type Run, summaryOf } from './server/load';
import { startApp } from './server/startApp';

const CLAIMS = 100;
const STATIC = 'Static route';
const CACHED = 'Cached identity';

execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' });
const sandbox = await startSandbox();
const nobody = () => `/api/identity/0x${randomBytes(20).toString('hex')}`;
const rates: Record<string, ReturnType<typeof summaryOf>> = {};
const targets: { measure: string; value: number; target: string; met: boolean }[] = [];
const atMost = (measure: string, value: number, limit: number) =>
  targets.push({ measure, value, target: `at most ${limit}`, met: value <= limit });

/** Gives three queries for each claim, which the cache keeps apart. */
async function makeClaims(): Promise<string[]> {
  const queries: string[] = [];
  for (let made = 0; made < CLAIMS; made++) {
    const owner = new Claimant(sandbox.chain.client);
    const key = await SampleKey.create('Bench', `bench${made}@example.org`);
    await sandbox.services.keyserver.publish(key.publicKey);
    await owner.attest(await key.payloadFor(owner.address));
    queries.push(owner.address, key.fingerprint, key.fingerprint.slice(-16));
  }
  return queries;
}

/** The routes take turns, so that other work on the machine weighs on all alike. */
async function measureCached(url: string, query: string) {
  const paths = {
    'Plain file, which skips Next’s route handling': '/manifest.json',
    [STATIC]: '/icon.svg',
    [CACHED]: `/api/identity/${query}`,
    'Cached badge': `/badge/${query}`,
    'Cached HKP key': `/pks/lookup?op=get&search=${query}`,
  };
  const runs: Record<string, Run[]> = {};
  for (const round of ['warm-up', 1, 2, 3]) {
    for (const [name, path] of Object.entries(paths)) {
      const run = await load(url, () => path, 200, { duration: 2 });
      if (round !== 'warm-up') (runs[name] ??= []).push(run);
    }
  }
  for (const [name, each] of Object.entries(runs)) rates[name] = summaryOf(...each);
  const value = Number((rates[CACHED]!.perSecond / rates[STATIC]!.perSecond).toFixed(2));
  targets.push({
    measure: 'Cached ÷ static route',
    value,
    target: 'at least 0.5',
    met: value >= 0.5,
  });
}

async function measureLoad(queries: string[]) {
  const { url, memory, stop } = await startApp(sandbox.env);
  try {
    await measureCached(url, queries.pop()!);
    const unseen = () => `/api/identity/${queries.pop()}`;
    // Each connection prepares a request more than it sends.
    const amount = queries.length - 2 * CONNECTIONS;
    rates['Uncached, a verified claim'] = summaryOf(await load(url, unseen, 200, { amount }));

    const runs: Run[] = [];
    const used = [{ queries: 0, ...(await memory()) }];
    while (runs.length < 5) {
      runs.push(await load(url, nobody, 404, { amount: 2000 }));
      used.push({ queries: runs.length * 2000, ...(await memory()) });
    }
    rates['Uncached, no claim'] = summaryOf(...runs);
    console.log('Memory in MiB, at rest, by different queries made:');
    console.table(used);
    const growth = Number((used.at(-1)!.heap - used[1]!.heap).toFixed(1));
    atMost('Heap growth from 2,000 to 10,000 queries, MiB', growth, 3);
  } finally {
    stop();
  }
}

async function measureOutages() {
  const node = await relayNode(sandbox.rpcUrl);
  const { url, stop } = await startApp({ ...sandbox.env, SIGNET_SERVER_RPC_URLS: node.url });
  async function timeUntil(status: number): Promise<number> {
    const startedAt = performance.now();
    const passed = () => Math.round(performance.now() - startedAt);
    const ask = () => fetch(url + nobody(), { method: 'HEAD' });
    while ((await ask()).status !== status && passed() < 30_000) await pause(20);
    return passed();
  }
  try {
    await timeUntil(404);
    for (const [kind, name] of [
      ['drop', 'Dead node'],
      ['silence', 'Silent node'],
    ] as const) {
      node.setFault(kind);
      atMost(`${name}: first 503, ms`, await timeUntil(503), 5000);
      const refusals = summaryOf(await load(url, nobody, 503, { duration: 3 }));
      rates[`${name}, 503`] = refusals;
      atMost(`${name}: p99 of later 503s, ms`, refusals.p99, 1000);
      node.setFault();
      atMost(`${name}: recovery, ms`, await timeUntil(404), 5000);
    }
  } finally {
    stop();
    await node.stop();
  }
}

try {
  await measureLoad(await makeClaims());
  await measureOutages();
} finally {
  await sandbox.stop();
}
console.log(`Requests a second, and latency in ms, from ${CONNECTIONS} connections:`);
console.table(rates);
console.table(targets);
console.log(
  `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, load average ${loadavg()[0]}`,
);
process.exitCode = targets.every(({ met }) => met) ? 0 : 1;
