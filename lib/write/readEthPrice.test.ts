import { afterAll, beforeAll, expect, test } from 'vitest';
import { ETH_USD_FEED_ADDRESS } from '@/contracts-abi/addresses';
import { createChainClient } from '@/lib/registry/createChainClient';
import { formatDollars } from '@/lib/text/format';
import { type SandboxChain, startChain } from '@/sandbox/chain/startChain';
import { setEthPrice } from '@/test/setEthPrice';
import { readEthPrice } from './readEthPrice';

const HOUR = 3600;

let chain: SandboxChain;
beforeAll(async () => void (chain = await startChain()));
afterAll(() => chain.stop());

test.each([
  ['fresh', 2345.67, HOUR, 2345.67],
  ['stale', 2345.67, 4 * HOUR, null],
  ['dated in the future', 2345.67, -4 * HOUR, null],
  ['zero', 0, 0, null],
  ['negative', -2000, 0, null],
  ['in other decimals', 2345e10, 0, null],
  ['of a dollar coin', 1, 0, null],
])('a price that is %s', async (_, dollars, age, expected) => {
  await setEthPrice(chain, dollars, age);
  expect(await readEthPrice(createChainClient(chain))).toBe(expected);
});

test.each([
  ['missing', '0x'],
  ['reverting', '0x5f5ffd'],
  ['another contract', '0x600260005260206000f3'],
] as const)('a feed that is %s gives no price', async (_, bytecode) => {
  await chain.client.setCode({ address: ETH_USD_FEED_ADDRESS, bytecode });
  expect(await readEthPrice(createChainClient(chain))).toBeNull();
});

test('a small fee is not rounded to nothing', () => {
  const amounts = [10n ** 12n, 43n * 10n ** 13n, 10n ** 18n];
  expect(amounts.map((wei) => formatDollars(wei, 3000))).toEqual([
    'under $0.01',
    '$1.29',
    '$3,000.00',
  ]);
});
