import { type Hex, keccak256 } from 'viem';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createChainClient } from '@/lib/registry/createChainClient';
import { mined } from '@/sandbox/chain/mined';
import { type SandboxChain, startChain } from '@/sandbox/chain/startChain';
import { followWrite } from './followWrite';
import type { PendingWrite } from './pendingWrite';

let chain: SandboxChain;
beforeAll(async () => void (chain = await startChain()));
afterAll(() => chain.stop());

test.each<[string, Partial<PendingWrite>, string]>([
  ['never seen, with the nonce noted beforehand', { likelyNonce: 0 }, 'overtaken'],
  ['never seen, and queued behind another', { likelyNonce: 1 }, 'unseen'],
  ['a Safe’s', {}, 'unseen'],
  ['seen with the account’s nonce', { likelyNonce: 0, seen: true, nonce: 0 }, 'cancelled'],
  ['seen with a later nonce than was noted', { likelyNonce: 0, seen: true, nonce: 1 }, 'unseen'],
  ['seen as a relayer’s', { likelyNonce: 0, seen: true }, 'unseen'],
  ['seen by the first release', { nonce: 0 }, 'cancelled'],
])('once nonce 0 is used, a missing transaction that was %s', async (_, noted, state) => {
  const account = privateKeyToAccount(generatePrivateKey());
  const { address } = account;
  const hash: Hex = keccak256(address);
  const pending: PendingWrite = {
    version: 1,
    payer: { address, chainId: chain.network.chainId },
    write: { kind: 'cancelAuthorization', owner: address, nonce: 0, claimCount: 0 },
    askedAt: 1,
    fromBlock: 0,
    sent: { hash, at: 2 },
    ...noted,
  };
  const client = createChainClient(chain);
  expect(await followWrite(client, pending)).toEqual({ state: 'unseen' });
  await chain.client.setBalance({ address, value: 10n ** 18n });
  await mined(chain.client, await chain.client.sendTransaction({ account, to: address }));
  expect(await followWrite(client, pending)).toEqual({ state });
});
