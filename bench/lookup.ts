// Counts a lookup's RPC round trips up to its verdict, and times one behind 1,000 forgers. Run: npm run bench:lookup
import { cpus } from 'node:os';
import { lookUp } from '@/lib/identity/lookUp';
import { openPgp } from '@/lib/identity/openPgp';
import { parseQuery } from '@/lib/identity/parseQuery';
import { createChainClient } from '@/lib/registry/createChainClient';
import { Claimant } from '@/sandbox/samples/Claimant';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { startSandbox } from '@/sandbox/startSandbox';
import { median } from './median';

const FORGERS = 1000;
const RUNS = 5;

const sandbox = await startSandbox();
const stranger = () => new Claimant(sandbox.chain.client);

async function newKey(): Promise<SampleKey> {
  const key = await SampleKey.create('Bench', `${crypto.randomUUID()}@example.org`);
  await sandbox.services.keyserver.publish(key.publicKey);
  return key;
}

/** One cold lookup, which must find this many verified claims. */
async function run(query: string, verified: number): Promise<{ trips: number; ms: number }> {
  let trips = 0;
  let settled = false;
  const client = createChainClient(sandbox.chain, {
    fetch: (url, init) => {
      if (!settled) trips++;
      return fetch(url, init);
    },
  });
  const sources = { client, keyserverUrl: sandbox.servicesUrl, pgp: openPgp };
  const start = performance.now();
  const { claims } = await lookUp(parseQuery(query), sources, {
    onUpdate: (identity) => (settled = identity.settled),
  });
  const ms = performance.now() - start;
  const found = claims.filter(({ status }) => status === 'good').length;
  if (found !== verified) throw new Error(`${query}: ${found} verified claims, not ${verified}.`);
  return { trips, ms };
}

async function measure(label: string, query: string, verified: number, limit?: number) {
  const runs = [];
  for (let count = 0; count < RUNS; count++) runs.push(await run(query, verified));
  const trips = Math.max(...runs.map(({ trips }) => trips));
  const time = median(runs.map(({ ms }) => ms));
  const missed = limit !== undefined && trips > limit;
  if (missed) process.exitCode = 1;
  const target = limit ? ` (${missed ? 'MISSED: ' : ''}at most ${limit})` : '';
  console.log(
    `${label.padEnd(42)}${time.toFixed(0).padStart(6)} ms  ${trips} round trips${target}`,
  );
}

async function measureBoth(
  label: string,
  owner: Claimant,
  key: SampleKey,
  active = 1,
  limited = true,
) {
  await measure(`${label}, by address`, owner.address, active, limited ? 2 : undefined);
  await measure(`${label}, by fingerprint`, key.fingerprint, 1, limited ? 3 : undefined);
}

try {
  console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`);
  const [owner, key] = [stranger(), await newKey()];
  await owner.attest(await key.payloadFor(owner.address));
  await measureBoth('1 claim', owner, key);

  for (let index = 0; index < 19; index++) {
    await owner.reattest(index, await key.payloadFor(owner.address));
  }
  await measureBoth('20 claims on one key', owner, key);

  const collector = stranger();
  const keys = await Promise.all(Array.from({ length: 20 }, newKey));
  for (const each of keys) await collector.attest(await each.payloadFor(collector.address));
  await measureBoth('20 claims on 20 keys', collector, keys[0]!, 20);

  const [victim, wanted] = [stranger(), await newKey()];
  const payload = await wanted.payloadFor(victim.address);
  for (let count = 0; count < FORGERS; count++) await stranger().attest(payload);
  await victim.attest(payload);
  await measureBoth('1,000 forgers ahead', victim, wanted, 1, false);
} finally {
  await sandbox.stop();
}
