import { randomUUID } from 'node:crypto';
import { bytesToHex, type Hex } from 'viem';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { openPgp } from '@/lib/identity/openPgp';
import { createChainClient } from '@/lib/registry/createChainClient';
import { mined } from '@/sandbox/chain/mined';
import { registryCalls } from '@/sandbox/chain/registryCalls';
import { Claimant } from '@/sandbox/samples/Claimant';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { startSandbox, type Sandbox } from '@/sandbox/startSandbox';
import { OWNER } from '@/test/cases';
import { adviceForRefusal } from './advice/adviceForRefusal';
import { encodeWrite } from './encodeWrite';
import { followWrite } from './followWrite';
import { isAccepted, judgeWrite } from './judgeWrite';
import type { Write } from './write';

let sandbox: Sandbox;
beforeAll(async () => void (sandbox = await startSandbox()));
afterAll(() => sandbox.stop());

const sources = () => ({
  client: createChainClient(sandbox.chain),
  keyserverUrl: sandbox.servicesUrl,
  pgp: openPgp,
});
const verdictOn = (write: Write) => judgeWrite(sources(), write, new Date());
async function causeFor(write: Write) {
  const { refusal } = await verdictOn(write);
  return refusal && adviceForRefusal(refusal).cause;
}
const newKey = () => SampleKey.create('Test', `${randomUUID()}@example.org`);
const stranger = () => new Claimant(sandbox.chain.client);

async function attestBy(owner: Hex, key: SampleKey) {
  const { fingerprint, signature } = await key.payloadFor(owner);
  return {
    kind: 'attest',
    owner,
    fingerprint,
    signature: bytesToHex(signature),
    key: bytesToHex(key.publicKey),
  } as const;
}

test('a revocation that only another claim stores stops a new claim, even a forger’s copy', async () => {
  const key = await newKey();
  const write = await attestBy(stranger().address, key);
  const copied = await key.payloadFor(write.owner);
  expect(await causeFor(write)).toBeUndefined();
  await key.revoke();
  await stranger().attest({ ...copied, key: key.publicKey });
  expect(await causeFor(write)).toContain('The key was revoked');
});

test('another holder’s compromised mark is a doubt to accept, and one’s own a refusal', async () => {
  const [key, owner, other] = [await newKey(), stranger(), stranger()];
  for (const each of [owner, other]) await each.attest(await key.payloadFor(each.address));
  await other.revoke(0, 'compromised');
  const claim = { owner: owner.address, index: 0 };
  const record = (value: string): Write => ({
    kind: 'setRecords',
    ...claim,
    records: [{ name: 'thurin.canary', value }],
  });
  const doubted = { doubts: [{ type: 'marked', by: other.address }], keyserverSilent: false };
  const update = { ...(await attestBy(owner.address, key)), kind: 'updateKey', ...claim } as const;
  for (const write of [update, record('alive'), await attestBy(stranger().address, key)]) {
    const verdict = await verdictOn(write);
    expect(verdict).toEqual(doubted);
    expect([isAccepted(verdict), isAccepted(verdict, verdict.doubts)]).toEqual([false, true]);
  }
  expect(await verdictOn(record(''))).toEqual({ doubts: [] });
  expect(await verdictOn({ kind: 'revoke', ...claim, reason: '' })).toEqual({ doubts: [] });
  expect(await causeFor(await attestBy(other.address, key))).toContain('never claim it again');
});

test('a worker that fails is not blamed on the chain', async () => {
  const pgp = { ...openPgp, judgeClaim: () => Promise.reject(new Error('stopped')) };
  const write = await attestBy(OWNER, await newKey());
  expect((await judgeWrite({ ...sources(), pgp }, write, new Date())).refusal).toEqual({
    reason: 'pgp-failed',
  });
});

test('a write that was mined has landed, though the claim has ended since', async () => {
  const { client, accounts } = sandbox.chain;
  const payer = { address: accounts[3]!, chainId: client.chain.id };
  const write = await attestBy(payer.address, await newKey());
  const hash = await client.sendTransaction({
    account: payer.address,
    to: REGISTRY_ADDRESS,
    data: encodeWrite(write),
  });
  await mined(client, hash);
  await registryCalls(client, payer.address).write('revoke', 0n, '');
  const pending = {
    version: 1,
    payer,
    write,
    askedAt: 0,
    fromBlock: 0,
    sent: { hash, at: 0 },
  } as const;
  expect(await followWrite(sources().client, pending)).toEqual({ state: 'landed', hash });
});
