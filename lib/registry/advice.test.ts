import { simulateContract } from 'viem/actions';
import {
  type Address,
  encodeAbiParameters,
  encodeErrorResult,
  keccak256,
  maxUint256,
  pad,
  toHex,
} from 'viem';
import { afterAll, expect, test } from 'vitest';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { registryAbi } from '@/contracts-abi/registryAbi';
import { registryCalls } from '@/sandbox/chain/registryCalls';
import { startChain } from '@/sandbox/chain/startChain';
import {
  FAKE_KEY as KEY,
  FAKE_SIGNATURE as SIGNATURE,
  fakeBytes,
  fakeFingerprint,
} from '@/test/fakePayload';
import { describeRevert } from './advice';
import { createChainClient } from './createChainClient';

const chain = await startChain();
afterAll(chain.stop);
const [owner, busy] = chain.accounts as [Address, Address];
const { write } = registryCalls(chain.client, owner);
const [ACTIVE, STOLEN, NEW] = [fakeFingerprint(1), fakeFingerprint(2), fakeFingerprint(3)];
await write('attest', ACTIVE, SIGNATURE, KEY);
await write('reattest', 0n, ACTIVE, SIGNATURE, KEY, false);
await write('attest', STOLEN, SIGNATURE, KEY);
await write('revoke', 2n, 'compromised');

// By ERC-1271, this account takes any permission as its own.
const lax = fakeFingerprint(1271);
await chain.client.setCode({ address: lax, bytecode: '0x631626ba7e60e01b5f5260205ff3' });
await write('attestFor', lax, ACTIVE, SIGNATURE, KEY, maxUint256, '0x');

const simulate = (functionName: string, args: unknown[], extra = {}) =>
  simulateContract(createChainClient(chain), {
    address: REGISTRY_ADDRESS,
    abi: registryAbi as readonly unknown[],
    account: owner,
    functionName,
    args,
    ...extra,
  });

// The stand-in keeps the length of each owner's list in the mapping at slot 3.
const slot = keccak256(encodeAbiParameters([{ type: 'address' }, { type: 'uint256' }], [busy, 3n]));
await chain.client.setStorageAt({
  address: REGISTRY_ADDRESS,
  index: slot,
  value: pad(toHex(65_535)),
});

const CASES: [error: string, words: string, call: string, args: unknown[], extra?: object][] = [
  ['InvalidFingerprintLength', 'has 38', 'attest', [fakeBytes('ab', 19), SIGNATURE, KEY]],
  ['InvalidFingerprint', 'zeros', 'attest', [pad(NEW, { dir: 'right' }), SIGNATURE, KEY]],
  ['EmptyKey', 'no public key', 'attest', [NEW, SIGNATURE, '0x']],
  ['EmptySignature', 'no signed message', 'attest', [NEW, '0x', KEY]],
  ['KeyTooLarge', '16,385 bytes', 'updateKey', [1n, fakeBytes('98', 16_385)]],
  ['SignatureTooLarge', 'at most 8,192', 'attest', [NEW, fakeBytes('88', 8193), KEY]],
  ['PayloadTooLarge', '24,001', 'attest', [NEW, fakeBytes('88', 8000), fakeBytes('98', 16_001)]],
  ['NotAKey', 'not a PGP public key', 'attest', [NEW, SIGNATURE, '0x95']],
  ['NotASignature', 'not a PGP signature', 'attest', [NEW, toHex('-----BEGIN'), KEY]],
  ['DuplicateActiveFingerprint', 'already has', 'attest', [ACTIVE, SIGNATURE, KEY]],
  ['KeyCompromised', 'never claim it again', 'attest', [STOLEN, SIGNATURE, KEY]],
  ['KeyStillActive', 'still active', 'revoke', [0n, 'compromised']],
  ['SupersededIsSetByReattest', 'being replaced', 'revoke', [1n, 'superseded']],
  ['IndexOutOfBounds', 'no claim number 9', 'revoke', [9n, '']],
  ['AlreadyRevoked', 'already been revoked', 'updateKey', [0n, KEY]],
  ['ClaimActive', 'still active', 'markCompromisedFor', [lax, 0n, maxUint256, '0x']],
  ['TooManyClaims', '65,535', 'attest', [NEW, SIGNATURE, KEY], { account: busy }],
  ['UnknownRevokeReason', 'that reason', 'revoke', [1n, 'bored']],
  ['InvalidKindName', 'record name', 'setRecord', [1n, 'No Spaces', 'x']],
  ['RecordTooLarge', '1,025 bytes', 'setRecord', [1n, 'canary', 'x'.repeat(1025)]],
  ['PermissionExpired', '1970-01-02', 'attestFor', [owner, NEW, SIGNATURE, KEY, 86_400n, '0x']],
  ['InvalidPermission', 'altered', 'attestFor', [owner, NEW, SIGNATURE, KEY, maxUint256, '0x']],
  [
    'DeploymentFailed',
    'lack of gas',
    'updateKey',
    [1n, fakeBytes('98', 16_000)],
    { gas: 2_000_000n },
  ],
];

test.each(CASES)('puts a real %s into words', async (name, words, call, args, extra) => {
  const error = await simulate(call, args, extra).catch((thrown: unknown) => thrown);
  expect(String(error)).toContain(`${name}(`);
  expect(describeRevert(error)?.cause).toContain(words);
});

test("the cases cover each of the registry's errors", () => {
  const errors = registryAbi.filter(({ type }) => type === 'error').map(({ name }) => name);
  expect(CASES.map(([name]) => name)).toEqual(errors);
});

test('finds a revert where a wallet nests it', () => {
  const data = encodeErrorResult({ abi: registryAbi, errorName: 'EmptyKey' });
  const error = new Error('failed', { cause: { code: -32603, data: { originalError: { data } } } });
  expect(describeRevert(error)?.cause).toContain('no public key');
});

test('gives nothing for other failures', () => {
  const loop: { cause?: unknown } = {};
  loop.cause = loop;
  for (const other of [new Error('offline'), { data: '0xdeadbeef' }, { data: '0x' }, null, loop]) {
    expect(describeRevert(other)).toBeUndefined();
  }
});
