import {
  type Address,
  concat,
  encodeFunctionData,
  getAddress,
  type Hex,
  keccak256,
  maxUint256,
  parseEventLogs,
  parseSignature,
  toHex,
  type TransactionReceipt,
} from 'viem';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { registryAbi } from '@/contracts-abi/registryAbi';
import { contractArtifact } from '@/sandbox/chain/contractArtifact';
import { registryCalls } from '@/sandbox/chain/registryCalls';
import { startChain } from '@/sandbox/chain/startChain';
import {
  FAKE_KEY as KEY,
  FAKE_SIGNATURE as SIGNATURE,
  fakeBytes,
  fakeFingerprint,
} from '@/test/fakePayload';

const { client, accounts, stop } = await startChain();
afterAll(stop);
beforeEach(async () => {
  const id = await client.snapshot();
  return () => client.revert({ id });
});

const [owner, other] = accounts as [Address, Address];
const { read, write } = registryCalls(client, owner);
const asOther = registryCalls(client, other);
const [A, B] = [fakeFingerprint(1), fakeFingerprint(2)];
const eventsOf = ({ logs }: TransactionReceipt) =>
  parseEventLogs({ abi: registryAbi, logs }).map(({ eventName, args }) => ({ eventName, ...args }));

test('has exactly the ABI that Signet uses', () => {
  const sortedFields = (_: string, value: unknown) => {
    if (typeof value !== 'object' || Array.isArray(value)) return value;
    const kept = Object.entries(value!).filter(([name, v]) => v && name !== 'internalType');
    return Object.fromEntries(kept.sort(([a], [b]) => a.localeCompare(b)));
  };
  const entries = (abi: readonly unknown[]) =>
    abi.map((e) => JSON.stringify(e, sortedFields)).sort();
  expect(entries(contractArtifact('PGPRegistry').abi)).toEqual(entries(registryAbi));
});

test('stores a claim as code that identical payloads share', async () => {
  const [event] = eventsOf(await write('attest', A, SIGNATURE, KEY));
  expect(event).toMatchObject({
    owner,
    index: 0n,
    fingerprintHash: keccak256(A),
    messageVersion: 1,
  });
  const { payload } = event as { payload: Address };
  expect(await client.getCode({ address: payload })).toContain(concat([SIGNATURE, KEY]).slice(2));
  expect(eventsOf(await asOther.write('attest', A, SIGNATURE, KEY))).toMatchObject([{ payload }]);
  expect(await read('VERSION')).toBe(3);
  expect(await read('keyBytes', owner, 0n)).toBe(KEY);
  expect(await read('signatureBytes', owner, 0n)).toBe(SIGNATURE);
  expect(await read('claimsOf', owner)).toMatchObject([{ state: 'active', revokedAt: 0n }]);
});

test('takes clearsigned text, and a payload of the largest size', async () => {
  const text = toHex('-----BEGIN PGP SIGNED MESSAGE-----'.padEnd(24_000 - 16_384, '\n'));
  await write('attest', A, text, fakeBytes('c6', 16_384));
  expect(await read('claimsOf', owner)).toMatchObject([{ messageVersion: 0 }]);
  expect(await read('signatureBytes', owner, 0n)).toBe(text);
});

test('a claim and a key update cost about what Thurin quotes', async () => {
  const share = ({ gasUsed }: TransactionReceipt, quote: number) => Number(gasUsed) / quote;
  const shares = [
    share(await write('attest', A, SIGNATURE, KEY), 430_000),
    share(await write('updateKey', 0n, fakeBytes('98', 800)), 300_000),
  ];
  for (const each of shares) expect(Math.abs(each - 1)).toBeLessThan(0.1);
});

test('updateKey keeps the signature, and takes an unchanged key', async () => {
  await write('attest', A, SIGNATURE, KEY);
  await write('updateKey', 0n, KEY);
  expect(eventsOf(await write('updateKey', 0n, '0x9901'))).toMatchObject([
    { eventName: 'KeyUpdated' },
  ]);
  expect(await read('keyBytes', owner, 0n)).toBe('0x9901');
  expect(await read('signatureBytes', owner, 0n)).toBe(SIGNATURE);
});

test('reattest ends one claim, adds another and moves the records if asked', async () => {
  await write('attest', A, SIGNATURE, KEY);
  await write('setRecord', 0n, 'canary', 'alive');
  expect(eventsOf(await write('reattest', 0n, A, SIGNATURE, KEY, true))).toMatchObject([
    { eventName: 'Revoked', index: 0n, reason: 'superseded', replacedBy: 2n },
    { eventName: 'Attested', index: 1n },
    { eventName: 'RecordsMoved', fromIndex: 0n, toIndex: 1n },
  ]);
  await write('reattest', 1n, B, SIGNATURE, KEY, false);
  const records = await Promise.all([0n, 1n, 2n].map((index) => read('recordsOf', owner, index)));
  expect(records.map(([, values]) => values)).toEqual([[], ['alive'], []]);
  expect(await read('claimsOf', owner)).toMatchObject([
    { state: 'replaced', replacedBy: 1n, revokeReason: 'superseded' },
    { state: 'replaced', replacedBy: 2n },
    { state: 'active', fingerprint: B },
  ]);
  expect(await read('ownersOfCount', A)).toBe(1n);
  expect(await read('keyStatus', owner, A)).toBe('revoked');
});

test('a late compromised mark changes only the reason, once, and binds only its owner', async () => {
  await write('attest', A, SIGNATURE, KEY);
  await write('reattest', 0n, B, SIGNATURE, KEY, false);
  const [before] = await read('claimsOf', owner);
  await expect(write('revoke', 0n, 'retired')).rejects.toThrow('AlreadyRevoked');
  await client.increaseTime({ seconds: 100 });
  expect(eventsOf(await write('revoke', 0n, 'compromised'))).toMatchObject([{ replacedBy: 2n }]);
  expect((await read('claimsOf', owner))[0]).toEqual({ ...before, revokeReason: 'compromised' });
  expect(await read('keyStatus', owner, A)).toBe('compromised');
  await expect(write('revoke', 0n, 'compromised')).rejects.toThrow('AlreadyRevoked');
  expect(await read('keyStatus', other, A)).toBe('none');
  await asOther.write('attest', A, SIGNATURE, KEY);
  expect(await read('keyStatus', other, A)).toBe('active');
});

test('lists set records in first-use order, and clears them on an ended claim', async () => {
  await write('attest', A, SIGNATURE, KEY);
  await write('setRecord', 0n, 'canary', 'one');
  await write('setRecord', 0n, 'org.example-2', 'two');
  await write('setRecord', 0n, 'thurin.canary', '');
  expect(await read('recordsOf', owner, 0n)).toEqual([['org.example-2'], ['two']]);
  expect(eventsOf(await write('setRecord', 0n, 'canary', 'three'))).toMatchObject([
    { kindHash: keccak256(toHex('thurin.canary')) },
  ]);
  expect((await read('recordsOf', owner, 0n))[1]).toEqual(['three', 'two']);
  for (const name of ['', 'Upper', 'a'.repeat(25), `a.${'b'.repeat(30)}`]) {
    await expect(write('setRecord', 0n, name, 'x')).rejects.toThrow('InvalidKindName');
  }
  await write('revoke', 0n, '');
  await expect(write('setRecord', 0n, 'canary', 'x')).rejects.toThrow('AlreadyRevoked');
  await write('setRecord', 0n, 'org.example-2', '');
  expect(await read('recordsOf', owner, 0n)).toEqual([['thurin.canary'], ['three']]);
});

test('multicall writes all or none', async () => {
  const attest = (fingerprint: Hex) =>
    encodeFunctionData({
      abi: registryAbi,
      functionName: 'attest',
      args: [fingerprint, SIGNATURE, KEY],
    });
  await expect(write('multicall', [attest(A), attest(A)])).rejects.toThrow('DuplicateActive');
  await write('multicall', [attest(A), attest(B)]);
  expect(await read('claimCount', owner)).toBe(2n);
});

test('indexes owners and key IDs, and cuts every range at its end', async () => {
  const keyId = '0x1122334455667788';
  const [v4, v6] = [concat([fakeBytes('ee', 12), keyId]), concat([keyId, fakeBytes('ee', 24)])];
  await asOther.write('attest', v4, SIGNATURE, KEY);
  await write('attest', v4, SIGNATURE, KEY);
  await write('attest', v6, SIGNATURE, KEY);
  expect(await read('ownersOfRange', v4, 0n, maxUint256)).toEqual([other, owner]);
  expect(await read('fingerprintsForKeyIdCount', keyId)).toBe(2n);
  expect(await read('fingerprintsForKeyIdRange', keyId, 1n, maxUint256)).toEqual([v6]);
  expect(await read('claimsOfRange', owner, maxUint256, maxUint256)).toEqual([]);
});

async function permission(nonce: bigint, deadline: bigint) {
  const fields =
    'address owner,bytes fingerprint,bytes signature,bytes key,uint256 nonce,uint256 deadline';
  expect(keccak256(toHex(`Attest(${fields})`))).toBe(
    '0xf9e6e9bfd3f1208c4ff11bd7bf9f640642f697d08bc6dbb96be09db5b651ff55',
  );
  const Attest = fields.split(',').map((f) => ({ type: f.split(' ')[0]!, name: f.split(' ')[1]! }));
  return client.signTypedData({
    account: owner,
    domain: {
      name: 'Thurin PGPRegistry',
      version: '3',
      chainId: 31_337,
      verifyingContract: REGISTRY_ADDRESS,
    },
    types: { Attest },
    primaryType: 'Attest',
    message: { owner, fingerprint: A, signature: SIGNATURE, key: KEY, nonce, deadline },
  });
}
const sponsor = (signed: Hex, key = KEY) =>
  asOther.write('attestFor', owner, A, SIGNATURE, key, maxUint256, signed);

test('attestFor takes a permission once, unaltered, uncancelled and with a low s', async () => {
  const cancelled = await permission(0n, maxUint256);
  await write('cancelAuthorization');
  await expect(sponsor(cancelled)).rejects.toThrow('InvalidPermission');

  const signed = await permission(1n, maxUint256);
  const { r, s, yParity } = parseSignature(signed);
  const order = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
  const highS = concat([r, toHex(order - BigInt(s), { size: 32 }), toHex(28 - yParity)]);
  await expect(sponsor(highS)).rejects.toThrow('InvalidPermission');
  await expect(sponsor(signed, '0x9801')).rejects.toThrow('InvalidPermission');
  expect(eventsOf(await sponsor(signed))).toMatchObject([
    { eventName: 'NonceUsed', nonce: 1n },
    { eventName: 'Attested', owner, submitter: other },
  ]);
  await write('revoke', 0n, 'other');
  await expect(sponsor(signed)).rejects.toThrow('InvalidPermission');
  expect(await read('nonces', owner)).toBe(2n);
});

test('attestFor asks a contract owner by ERC-1271', async () => {
  const wallet = fakeFingerprint(1271);
  const answerWith = (word: string) =>
    client.setCode({ address: wallet, bytecode: `0x63${word}60e01b5f5260205ff3` });
  const claim = () => asOther.write('attestFor', wallet, A, SIGNATURE, KEY, maxUint256, '0x');
  await answerWith('ffffffff');
  await expect(claim()).rejects.toThrow('InvalidPermission');
  await answerWith('1626ba7e');
  await claim();
  expect(await read('claimCount', wallet)).toBe(1n);
});

test('revokeFor takes only an active claim, and markCompromisedFor only an ended one', async () => {
  const wallet = fakeFingerprint(1271);
  await client.setCode({ address: wallet, bytecode: '0x631626ba7e60e01b5f5260205ff3' });
  const revoke = (reason: string) => write('revokeFor', wallet, 0n, reason, maxUint256, '0x');
  const mark = () => write('markCompromisedFor', wallet, 0n, maxUint256, '0x');
  await write('attestFor', wallet, A, SIGNATURE, KEY, maxUint256, '0x');
  await expect(mark()).rejects.toThrow('ClaimActive');
  expect(eventsOf(await revoke('retired'))).toMatchObject([
    { eventName: 'NonceUsed', nonce: 1n },
    { eventName: 'Revoked', owner: getAddress(wallet), reason: 'retired', submitter: owner },
  ]);
  await expect(revoke('compromised')).rejects.toThrow('AlreadyRevoked');
  await mark();
  expect(await read('keyStatus', wallet, A)).toBe('compromised');
  await expect(mark()).rejects.toThrow('AlreadyRevoked');
});

test('a call with two faults gets the error that the real registry gives', async () => {
  await write('attest', A, SIGNATURE, KEY);
  await write('attest', B, SIGNATURE, KEY);
  await write('revoke', 1n, '');
  const cases: [string, () => Promise<unknown>][] = [
    ['EmptyKey', () => write('attest', A, SIGNATURE, '0x')],
    ['SignatureTooLarge', () => write('attest', B, fakeBytes('88', 8193), '0x')],
    ['NotAKey', () => write('attest', B, '0x01', '0x01')],
    ['NotASignature', () => write('attest', A, '0x01', KEY)],
    ['UnknownRevokeReason', () => write('revoke', 9n, 'bored')],
    ['InvalidKindName', () => write('setRecord', 9n, 'No Spaces', 'x')],
    ['RecordTooLarge', () => write('setRecord', 1n, 'canary', 'x'.repeat(1025))],
    // These two look for their claim first.
    ['AlreadyRevoked', () => write('updateKey', 1n, '0x')],
    ['AlreadyRevoked', () => write('reattest', 1n, B, SIGNATURE, '0x', true)],
  ];
  for (const [error, call] of cases) await expect(call()).rejects.toThrow(error);
});
