import { type Address, encodeFunctionData, hexToBytes } from 'viem';
import { afterAll, expect, test } from 'vitest';
import { registryAbi } from '@/contracts-abi/registryAbi';
import { registryCalls } from '@/sandbox/chain/registryCalls';
import { startChain } from '@/sandbox/chain/startChain';
import { FAKE_KEY, FAKE_SIGNATURE, fakeFingerprint } from '@/test/fakePayload';
import { createChainClient } from './createChainClient';
import { readClaims } from './readClaims';
import { ENTRIES_PER_CALL } from './readLists';
import { readTogether } from './readTogether';
import { keyBytesOf, signatureBytesOf } from './views';

const chain = await startChain();
afterAll(chain.stop);
const client = createChainClient(chain);
const [owner, collector, nobody] = chain.accounts as [Address, Address, Address];

test('reads claims in each state, and their payloads', async () => {
  const { write } = registryCalls(chain.client, owner);
  const { blockNumber } = await write('attest', fakeFingerprint(10), FAKE_SIGNATURE, FAKE_KEY);
  await write('reattest', 0n, fakeFingerprint(11), FAKE_SIGNATURE, '0x9901', false);
  await write('revoke', 1n, 'retired');
  await write('attest', fakeFingerprint(12), FAKE_SIGNATURE, FAKE_KEY);

  const [replaced, revoked, active] = await readClaims(client, owner);
  expect(replaced).toEqual({
    owner,
    index: 0,
    fingerprint: `AB${'0'.repeat(37)}A`,
    createdAt: new Date(Number((await client.getBlock({ blockNumber })).timestamp) * 1000),
    revokedAt: revoked!.createdAt,
    state: 'replaced',
    replacedBy: 1,
    revokeReason: 'superseded',
    messageVersion: 1,
  });
  expect(revoked).toMatchObject({ state: 'revoked', revokeReason: 'retired' });
  expect(revoked).not.toHaveProperty('replacedBy');
  expect(active).not.toHaveProperty('revokedAt');
  const payloadAt = (index: number) =>
    readTogether(client, [signatureBytesOf({ owner, index }), keyBytesOf({ owner, index })]);
  expect(await payloadAt(1)).toEqual([[hexToBytes(FAKE_SIGNATURE), hexToBytes('0x9901')]]);
  await expect(payloadAt(3)).rejects.toThrow('IndexOutOfBounds');
  expect(await readClaims(client, nobody)).toEqual([]);
});

test('reads past one page', async () => {
  const indexes = [...Array(ENTRIES_PER_CALL + 1).keys()];
  const calls = indexes.map((index) =>
    encodeFunctionData({
      abi: registryAbi,
      functionName: 'attest',
      args: [fakeFingerprint(index), '0x88', '0x98'],
    }),
  );
  const { write } = registryCalls(chain.client, collector);
  while (calls.length > 0) await write('multicall', calls.splice(0, 50));
  expect((await readClaims(client, collector)).map(({ index }) => index)).toEqual(indexes);
});
