import { type Hex, size } from 'viem';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { COMMON_GAS_CAP } from '@/contracts-abi/limits';
import { createChainClient } from '@/lib/registry/createChainClient';
import { mined } from '@/sandbox/chain/mined';
import { type SandboxChain, startChain } from '@/sandbox/chain/startChain';
import { gasUnder } from '@/test/gasUnder';
import { answerAs, type Node, nodeAt, underGlamsterdam, withGasCap } from '@/test/nodes';
import { adviceForGas } from './advice/adviceForFailedCall';
import { CHAIN_UNREACHABLE } from './advice/refusals';
import { encodeWrite } from './encodeWrite';
import { filler } from './filler';
import { type Quoted, quoteOnFiller, quoteWrite } from './quoteWrite';
import { readGasPerByte } from './readGasPerByte';
import type { Write } from './write';

let chain: SandboxChain, anvil: Node, owner: Hex;

const payload = (keyBytes = 520) => ({
  owner,
  fingerprint: filler(20).slice(2).toUpperCase(),
  signature: filler(119, 'signature'),
  key: filler(keyBytes, 'key'),
});

beforeAll(async () => {
  chain = await startChain();
  anvil = nodeAt(chain.rpcUrl);
  owner = chain.accounts[1]!;
  const data = encodeWrite({ kind: 'attest', ...payload() });
  const sent = await chain.client.sendTransaction({ account: owner, to: REGISTRY_ADDRESS, data });
  await mined(chain.client, sent);
});
afterAll(() => chain.stop());

/** A client of these nodes, which it asks in turn. */
const clientOf = (...nodes: Node[]) =>
  createChainClient(
    { ...chain, rpcUrls: nodes.map((_, position) => `${chain.rpcUrl}/${position}`) },
    {
      timeoutMs: 60_000,
      fetch: async (url, init) =>
        Response.json(
          JSON.parse(await answerAs(nodes[Number(String(url).at(-1))]!, String(init!.body))),
        ),
    },
  );
const requestFor = (write: Write) => ({
  write,
  payer: { address: owner, chainId: chain.network.chainId },
});
const gasOf = (quoted: Quoted) =>
  'quote' in quoted ? quoted.quote.gas : expect.fail(quoted.advice.cause);

const WRITES = {
  attest: () => ({ kind: 'attest', ...payload(2400) }),
  reattest: () => ({ kind: 'reattest', index: 0, ...payload(2400) }),
  updateKey: () => ({ kind: 'updateKey', index: 0, ...payload(2400) }),
} satisfies Record<string, () => Write>;

describe('before consent', () => {
  test.each(Object.entries(WRITES))('%s is priced truly, and unseen', async (_, make) => {
    const write = make();
    let seen = '';
    const client = clientOf((call) => ((seen += JSON.stringify(call)), anvil(call)));
    const onFiller = gasOf(await quoteOnFiller(client, requestFor(write)));
    const pieces = [write.key, write.signature].flatMap((hex) => hex.slice(2).match(/.{16}/g)!);
    expect(pieces.filter((piece) => seen.includes(piece))).toEqual([]);

    const onTrueBytes = gasOf(await quoteWrite(client, requestFor(write)));
    expect(seen).toContain(write.key.slice(2));
    expect(Number(onFiller) / Number(onTrueBytes)).toBeCloseTo(1, 2);
  });

  test('so are records', async () => {
    const value = 'sécurité@example.org, or else by post, which takes a little longer';
    const records = [{ name: 'thurin.contact', value }];
    const request = requestFor({ kind: 'setRecords', owner, index: 0, records });
    let seen = '';
    const client = clientOf((call) => ((seen += JSON.stringify(call)), anvil(call)));
    const onFiller = gasOf(await quoteOnFiller(client, request));
    expect(seen).not.toContain(Buffer.from('example').toString('hex'));
    expect(onFiller).toBe(gasOf(await quoteWrite(client, request)));
  });

  test('filler has the size asked for, and is never the same', () => {
    expect(size(filler(16_384, 'key'))).toBe(16_384);
    expect(filler(32)).not.toBe(filler(32));
  });
});

describe('the price of a byte', () => {
  test('follows the node’s fork', async () => {
    const today = await readGasPerByte(clientOf(anvil));
    expect(today).toBeGreaterThanOrEqual(216);
    expect(today).toBeLessThanOrEqual(225);
    expect(await readGasPerByte(clientOf(underGlamsterdam(anvil)))).toBe(1547);
  });

  test('is not made up where the node gives every call one estimate', async () => {
    await expect(readGasPerByte(clientOf(async () => ({ result: '0x7a120' })))).rejects.toThrow();
  });

  test.each([
    [520, 410_000, 2_210_000],
    [2400, 810_000, 5_120_000],
    [16_384, 3_850_000, 26_760_000],
  ])('makes a claim of %i bytes cost what docs/speed.md says', async (bytes, ...documented) => {
    const data = encodeWrite({ kind: 'attest', ...payload(bytes) });
    const gas = [await gasUnder('osaka', data), await gasUnder('amsterdam', data)];
    expect(gas.map((each) => Math.round(Number(each) / 10_000) * 10_000)).toEqual(documented);
  });
});

describe('a node that caps gas', () => {
  const down: Node = async () => ({ error: { code: -32603, message: 'Internal error' } });
  const refusing =
    (message: string): Node =>
    async (call) =>
      call.method === 'eth_estimateGas' ? { error: { code: -32000, message } } : anvil(call);
  async function adviceFrom(write: Write, ...nodes: Node[]) {
    const quoted = await quoteOnFiller(clientOf(...nodes), requestFor(write));
    return 'advice' in quoted ? quoted.advice : undefined;
  }

  test.each(Object.entries(WRITES))('is named wherever the gas for %s ends', async (_, make) => {
    const write = make();
    const needed = Number(gasOf(await quoteWrite(clientOf(anvil), requestFor(write))));
    for (const share of [0.2, 0.5, 0.8, 0.9, 0.97]) {
      const advice = await adviceFrom(write, withGasCap(anvil, Math.round(needed * share)));
      expect(advice?.cause, `at ${share}`).toMatch(/more gas than the (Ethereum )?node allows/);
      expect(advice?.cure).toContain('Store less');
    }
  });

  test.each([
    'gas required exceeds allowance (16777216)',
    'out of gas: gas required exceeds: 16777216',
    'transaction gas limit too high (cap: 16777216, tx: 26756697)',
    'exceeds block gas limit',
  ])('is known by “%s”, though the spare is down', async (message) => {
    const advice = await adviceFrom(WRITES.attest(), refusing(message), down);
    expect(advice?.cause).toContain('more gas than the Ethereum node allows');
  });

  test('is passed over for a spare that allows more', async () => {
    const capped = refusing('gas required exceeds allowance (16777216)');
    expect(await adviceFrom(WRITES.attest(), capped, anvil)).toBeUndefined();
  });

  test('is not mistaken for one that limits requests', async () => {
    const limited = refusing('You have exceeded your request limit');
    expect(await adviceFrom(WRITES.attest(), limited)).toBe(CHAIN_UNREACHABLE);
  });

  test('a wallet’s likely cap is foretold', async () => {
    const write = { kind: 'attest', ...payload(16_384) } as const;
    const gas = gasOf(await quoteOnFiller(clientOf(underGlamsterdam(anvil)), requestFor(write)));
    expect(adviceForGas(gas, write)?.cause).toContain('over 16,777,216 gas');
    expect(adviceForGas(COMMON_GAS_CAP, write)).toBeUndefined();
  });
});
