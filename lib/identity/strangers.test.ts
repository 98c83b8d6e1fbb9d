// Anyone can store anything under anyone's key. None of it may stop a lookup or a write.
import { bytesToHex, encodeFunctionData } from 'viem';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { registryAbi as abi } from '@/contracts-abi/registryAbi';
import { createChainClient } from '@/lib/registry/createChainClient';
import { judgeWrite } from '@/lib/write/judgeWrite';
import { Claimant } from '@/sandbox/samples/Claimant';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { sendAs } from '@/sandbox/samples/sendAs';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { lookUp } from './lookUp';
import { openPgp } from './openPgp';
import { parseQuery } from './parseQuery';

let sandbox: Sandbox;
beforeAll(async () => void (sandbox = await startSandbox()));
afterAll(() => sandbox.stop());

const stranger = () => new Claimant(sandbox.chain.client);
const newKey = () => SampleKey.create('Test', `${crypto.randomUUID()}@example.org`);
const sources = (send?: typeof fetch) => ({
  client: createChainClient(sandbox.chain, { fetch: send }),
  keyserverUrl: sandbox.servicesUrl,
  pgp: openPgp,
});
const claimsFor = async (query: string, send?: typeof fetch) =>
  (await lookUp(parseQuery(query), sources(send))).claims;

/** A node that refuses to send a reply of over 200 kB, in one of the ways that nodes do. */
const capped =
  (refusal: (id: number) => Response): typeof fetch =>
  async (url, init) => {
    const reply = await (await fetch(url, init)).text();
    if (reply.length > 200_000) return refusal(JSON.parse(reply).id);
    return new Response(reply, { headers: { 'content-type': 'application/json' } });
  };
const CAPPED_NODES = {
  'an error': capped((id) =>
    Response.json({ id, error: { code: -32008, message: 'Response is too big' } }),
  ),
  'status 413': capped(() => new Response('Too large', { status: 413 })),
};

async function setRecords({ address }: Claimant, count: number) {
  const calls = Array.from({ length: count }, (_, number) =>
    encodeFunctionData({
      abi,
      functionName: 'setRecord',
      args: [0n, `r${number}`, 'x'.repeat(1024)],
    }),
  );
  while (calls.length > 0) {
    const data = encodeFunctionData({
      abi,
      functionName: 'multicall',
      args: [calls.splice(0, 10)],
    });
    await sendAs(sandbox.chain.client, address, { to: REGISTRY_ADDRESS, data });
  }
}

test('a forger who is a key’s only claimant, with 400 records of 1 KiB', async () => {
  const [key, forger, owner] = [await newKey(), stranger(), stranger()];
  const payload = await key.payloadFor(owner.address);
  await forger.attest(payload);
  await setRecords(forger, 400);
  for (const query of [key.fingerprint, key.fingerprint.slice(-16), forger.address]) {
    expect(await claimsFor(query)).toMatchObject([{ status: 'bad' }]);
  }
  const bytes = { signature: bytesToHex(payload.signature), key: bytesToHex(payload.key) };
  const write = {
    kind: 'attest',
    owner: owner.address,
    fingerprint: key.fingerprint,
    ...bytes,
  } as const;
  expect(await judgeWrite(sources(), write, new Date())).toEqual({
    doubts: [],
    keyserverSilent: false,
  });
});

test('one owner’s unreadable records cost nobody a verdict, nor another owner their records', async () => {
  const [key, hoarder, owner] = [await newKey(), stranger(), stranger()];
  for (const each of [hoarder, owner]) await each.attest(await key.payloadFor(each.address));
  await setRecords(hoarder, 100);
  await owner.setRecord(0, 'canary', 'alive');
  expect(await claimsFor(key.fingerprint, CAPPED_NODES['an error'])).toMatchObject([
    { status: 'good', details: { records: null } },
    { status: 'good', details: { records: [{ value: 'alive' }] } },
  ]);
});

test.each(Object.entries(CAPPED_NODES))(
  'forgers’ payloads that are too large together, for a node that answers with %s',
  async (_, node) => {
    const [key, owner] = [await newKey(), stranger()];
    const payload = await key.payloadFor(owner.address);
    const huge = { ...payload, key: new Uint8Array(16_384).fill(0x98) };
    for (let count = 0; count < 12; count++) await stranger().attest(huge);
    await owner.attest(payload);
    expect(await claimsFor(owner.address, node)).toMatchObject([{ status: 'good' }]);
  },
);
