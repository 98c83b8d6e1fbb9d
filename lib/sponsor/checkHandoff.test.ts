import { setTimeout as sleep } from 'node:timers/promises';
import type { Hex } from 'viem';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { afterAll, expect, test, vi } from 'vitest';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { openPgp } from '@/lib/identity/openPgp';
import { describeRevert } from '@/lib/registry/advice';
import { createChainClient } from '@/lib/registry/createChainClient';
import { readClaims } from '@/lib/registry/readClaims';
import { encodeWrite } from '@/lib/write/encodeWrite';
import { hasLanded } from '@/lib/write/hasLanded';
import { judgeWrite } from '@/lib/write/judgeWrite';
import { writeSchema } from '@/lib/write/write';
import { registryCalls } from '@/sandbox/chain/registryCalls';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { sendAs } from '@/sandbox/samples/sendAs';
import { startSandbox } from '@/sandbox/startSandbox';
import {
  authorize,
  type Described,
  described,
  fieldsOfLink,
  hexOf,
  linkOf,
} from '@/test/describedHandoff';
import { FAKE_KEY, FAKE_SIGNATURE, fakeFingerprint } from '@/test/fakePayload';
import { STATEMENT_TOO_OLD } from './advice';
import { checkHandoff } from './checkHandoff';
import { type HandedWrite, type Handoff, type Permission, writeOf } from './handoff';
import { toLink } from './handoffFormat';
import { parseHandoff } from './parseHandoff';
import { signPermission } from './signPermission';

const sandbox = await startSandbox();
afterAll(() => sandbox.stop());
const { client } = sandbox.chain;
const sponsor = sandbox.chain.accounts[0]!;
const sources = {
  client: createChainClient(sandbox.chain),
  keyserverUrl: sandbox.servicesUrl,
  pgp: openPgp,
};
const DAY = 86_400;
const inSeconds = (seconds: number) => Math.floor(Date.now() / 1000) + seconds;
const check = (handoff: Handoff, now = new Date()) => checkHandoff(sources, handoff, now);
const stateOf = async (handoff: Handoff, now?: Date) => (await check(handoff, now)).state;
const open = (fields: Described) => (parseHandoff(linkOf(fields)) as { handoff: Handoff }).handoff;

async function pay(handoff: Handoff): Promise<void> {
  const checked = await check(handoff);
  if (checked.state !== 'good') throw new Error(JSON.stringify(checked));
  const { write } = checked;
  expect(writeSchema.parse(write)).toEqual(write);
  await sendAs(client, sponsor, { to: REGISTRY_ADDRESS, data: encodeWrite(write) });
  expect(await hasLanded(sources.client, write, { blockTag: 'latest' })).toBe(true);
  expect(await stateOf(handoff)).toBe('used');
}

/** A new account with no ETH, and a key that has signed for it. */
async function newOwner(alter = (signature: Hex) => signature) {
  const account = privateKeyToAccount(generatePrivateKey());
  const owner = account.address;
  const claimOn = async (key: SampleKey) => {
    const { fingerprint, ...bytes } = await key.payloadFor(owner);
    return { owner, fingerprint, key: hexOf(bytes.key), signature: hexOf(bytes.signature) };
  };
  const key = await SampleKey.create('Test', `${owner.slice(2, 10)}@example.org`);
  const signer: Parameters<typeof signPermission>[1] = {
    assertReady: () => Promise.resolve(),
    sendTransaction: () => Promise.reject(new Error('It has no ETH.')),
    signTypedData: async (_, typedData) => alter(await account.signTypedData(typedData)),
  };
  const trySigning = (write: HandedWrite) =>
    signPermission(sources, signer, { write, network: 'sandbox' }, new Date());
  return {
    owner,
    key,
    claim: await claimOn(key),
    claimOn,
    trySigning,
    async sign(write: HandedWrite): Promise<Permission> {
      const signed = await trySigning(write);
      if ('advice' in signed) throw new Error(signed.advice.cause);
      return signed.permission;
    },
    /** As another tool would. */
    signAs: (fields: Described, nonce: number, deadline = inSeconds(DAY)) =>
      authorize(fields, { nonce, deadline }, account.signTypedData),
    /** Its own calls, with no cancellation beside them. */
    async own() {
      await client.impersonateAccount({ address: owner });
      await client.setBalance({ address: owner, value: 10n ** 20n });
      return registryCalls(client, owner).write;
    },
  };
}

test('an account that never holds ETH makes every write, each as the format describes', async () => {
  const { owner, key, claim, claimOn, sign, signAs } = await newOwner();
  await key.setProofs(['dns:example.org?type=TXT']);
  const updated = hexOf(key.publicKey);
  const next = await claimOn(await SampleKey.create('Next', 'next@example.org'));
  const [record, other] = ['security', 'org.example.note'].map((name) => ({
    name,
    value: 'a@example.org',
  }));
  const life: [HandedWrite, string, Partial<Described>][] = [
    [
      { kind: 'attest', ...claim },
      claim.fingerprint,
      { op: 'attest', key: claim.key, signature: claim.signature },
    ],
    [
      { kind: 'updateKey', ...claim, index: 0, key: updated },
      claim.fingerprint,
      { op: 'update-key', index: 0, key: updated },
    ],
    [
      { kind: 'setRecords', owner, index: 0, records: [record!, other!] },
      claim.fingerprint,
      { op: 'set-record', index: 0, kind: 'security', value: 'a@example.org' },
    ],
    [
      { kind: 'reattest', ...next, index: 0 },
      next.fingerprint,
      { op: 'reattest', index: 0, key: next.key, signature: next.signature, keepRecords: true },
    ],
    [
      { kind: 'revoke', owner, index: 1, reason: 'retired' },
      next.fingerprint,
      { op: 'revoke', index: 1, reason: 'retired' },
    ],
    [
      { kind: 'revoke', owner, index: 0, reason: 'compromised' },
      claim.fingerprint,
      { op: 'mark-compromised', index: 0 },
    ],
  ];
  for (const [nonce, [write, fingerprint, rest]] of life.entries()) {
    const permission = await sign(write);
    const fields = described(owner, fingerprint, rest);
    const theirs = await signAs(fields, nonce, permission.authorization.deadline);
    expect(fieldsOfLink(toLink('', permission))).toStrictEqual(theirs);
    expect(await stateOf(open(fields))).toBe('good');
    await pay(open(theirs));
  }
  expect(await readClaims(sources.client, owner)).toMatchObject([
    { state: 'replaced', revokeReason: 'compromised' },
    { state: 'revoked', revokeReason: 'retired' },
  ]);
  const { read } = registryCalls(client, sponsor);
  expect(await read('recordsOf', owner, 1n)).toEqual([['thurin.security'], ['a@example.org']]);
  expect(await read('keyBytes', owner, 0n)).toBe(updated);
  expect(await client.getBalance({ address: owner })).toBe(0n);
});

test('a permission is good through its deadline, with the current nonce alone', async () => {
  const { owner, claim, sign, signAs, own } = await newOwner();
  const permission = await sign({ kind: 'attest', ...claim });
  const end = permission.authorization.deadline * 1000;
  expect(await stateOf(permission, new Date(end))).toBe('good');
  expect(await stateOf(permission, new Date(end + 1000))).toBe('expired');
  expect(await stateOf({ ...permission, network: 'mainnet' })).toBe('other-chain');
  const ahead = open(await signAs(described(owner, claim.fingerprint, claim), 1));
  expect(await stateOf(ahead)).toBe('early');
  await (
    await own()
  )('cancelAuthorization');
  expect(await stateOf(permission)).toBe('cancelled');
});

test('a change to any field is found', async () => {
  const { claim, sign } = await newOwner();
  const permission = await sign({ kind: 'attest', ...claim });
  const { authorization: signed } = permission;
  const changes = [
    { owner: sponsor },
    { fingerprint: 'AB'.repeat(20) },
    { key: `${claim.key}00` },
    { signature: `${claim.signature}00` },
    { op: 'reattest', index: 0, keepRecords: true },
    { authorization: { ...signed, nonce: 1 } },
    { authorization: { ...signed, deadline: signed.deadline + 1 } },
    { authorization: { ...signed, signature: `0x${signed.signature.slice(4)}` } },
  ];
  for (const change of changes) {
    expect(await stateOf({ ...permission, ...change } as Handoff)).toBe('altered');
  }
});

test('a hand-off must fit the claim that it names', async () => {
  const { owner, claim, sign, signAs } = await newOwner();
  await pay(await sign({ kind: 'attest', ...claim }));
  const on = (rest: Partial<Described>) =>
    described(owner, claim.fingerprint, { index: 0, ...rest });
  const revoking = open(await signAs(on({ op: 'revoke' }), 1));
  // The permission does not cover the fingerprint.
  expect(await stateOf({ ...revoking, fingerprint: 'AB'.repeat(20) })).toBe('no-such-claim');
  expect(await stateOf(open(on({ op: 'revoke', index: 1 })))).toBe('no-such-claim');
  expect(await stateOf(open(on({ op: 'mark-compromised' })))).toBe('claim-active');
  const strangers = hexOf((await SampleKey.create('Test', 'other@example.org')).publicKey);
  expect(await stateOf(open(await signAs(on({ op: 'update-key', key: strangers }), 1)))).toBe(
    'refused',
  );
  await pay(revoking);
  expect(await stateOf(open(on({ op: 'revoke', reason: 'compromised' })))).toBe('claim-ended');
  expect(await stateOf(open(on({ op: 'set-record', kind: 'a', value: 'b' })))).toBe('claim-ended');
});

test('a key revoked since the signing is not paid for, but its revocation is', async () => {
  const { key, claim, sign } = await newOwner();
  const permission = await sign({ kind: 'attest', ...claim });
  await key.revoke();
  await sandbox.services.keyserver.publish(key.publicKey);
  expect(await stateOf(permission)).toBe('refused');
  sandbox.services.setFault('keyserver', '429');
  expect(await check(permission)).toMatchObject({
    state: 'good',
    doubts: [],
    keyserverSilent: true,
  });
  await pay(permission);
  sandbox.services.setFault('keyserver');
  await pay(await sign({ kind: 'updateKey', ...claim, index: 0, key: hexOf(key.publicKey) }));
});

test.each(['revoke', 'reattest'] as const)(
  'no link, however long it lasts, revives a claim that its owner ended with another tool’s %s',
  async (ending) => {
    const { owner, key, claim, claimOn, sign, trySigning, signAs, own } = await newOwner();
    const permission = await sign({ kind: 'attest', ...claim });
    const write = await own();
    await write('attest', `0x${claim.fingerprint}`, claim.signature, claim.key);
    if (ending === 'revoke') await write('revoke', 0n, 'retired');
    else await write('reattest', 0n, fakeFingerprint(1), FAKE_SIGNATURE, FAKE_KEY, true);
    const refusal = { reason: 'outlived', revives: 'claim' };
    expect((await judgeWrite(sources, writeOf(permission), new Date())).refusal).toEqual(refusal);
    for (const days of [0.02, 7, 30]) {
      const theirs = await signAs(
        described(owner, claim.fingerprint, claim),
        0,
        inSeconds(Math.round(days * DAY)),
      );
      expect(await check(open(theirs), new Date(Date.now() + days * DAY * 900))).toMatchObject({
        refusal,
      });
    }
    expect(await trySigning({ kind: 'attest', ...claim })).toEqual({ advice: STATEMENT_TOO_OLD });

    // A statement is dated to the second, and a timer may end just before the clock gets there.
    const [{ revokedAt } = {}] = await readClaims(sources.client, owner);
    await vi.waitUntil(() => Date.now() >= Number(revokedAt) + 1000, { timeout: 60_000 });
    const fresh = await claimOn(key);
    expect(await stateOf(await sign({ kind: 'attest', ...fresh }))).toBe('good');
    const brief = await signAs(described(owner, fresh.fingerprint, fresh), 0, inSeconds(600));
    expect(await stateOf(open(brief))).toBe('good');
  },
);

test('an old update does not bring back a proof that its owner has since removed', async () => {
  const { key, claim, sign, own } = await newOwner();
  await pay(await sign({ kind: 'attest', ...claim }));
  await key.setProofs(['dns:sold.example?type=TXT']);
  const permission = await sign({
    kind: 'updateKey',
    ...claim,
    index: 0,
    key: hexOf(key.publicKey),
  });
  // A self-signature is dated to the second.
  await sleep(1000);
  await key.setProofs([]);
  await (
    await own()
  )('updateKey', 0n, hexOf(key.publicKey));
  expect(await check(permission)).toMatchObject({
    refusal: { reason: 'outlived', revives: 'part' },
  });
});

test.each(['revoke', 'reattest'] as const)(
  'Signet’s own %s cancels the link in the registry, for every site',
  async (kind) => {
    const { owner, claim, sign } = await newOwner();
    const permission = await sign({ kind: 'attest', ...claim });
    const to = REGISTRY_ADDRESS;
    const next = { fingerprint: 'AB'.repeat(20), signature: FAKE_SIGNATURE, key: FAKE_KEY };
    await sendAs(client, owner, { to, data: encodeWrite({ kind: 'attest', ...claim }) });
    const data = encodeWrite({ kind, owner, index: 0, reason: 'retired', ...next });
    await sendAs(client, owner, { to, data });
    expect(await stateOf(permission)).toBe('cancelled');
    const paying = client.call({ account: sponsor, to, data: encodeWrite(writeOf(permission)) });
    expect(describeRevert(await paying.catch((error) => error))?.cause).toContain('cancelled');
  },
);

test('a signature that ends in 0 or 1 is mended, and a Safe’s 0x is refused', async () => {
  const hardware = await newOwner(
    (signature) => `0x${signature.slice(2, -2)}${signature.endsWith('1b') ? '00' : '01'}`,
  );
  const { authorization } = await hardware.sign({ kind: 'attest', ...hardware.claim });
  expect(authorization.signature).toMatch(/1[bc]$/);
  const safe = await newOwner(() => '0x');
  expect(await safe.trySigning({ kind: 'attest', ...safe.claim })).toHaveProperty('advice');
});
