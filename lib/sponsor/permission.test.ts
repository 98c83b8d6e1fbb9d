import { bytesToHex, createWalletClient, custom, keccak256, toHex, type Hex } from 'viem';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { openPgp } from '@/lib/identity/openPgp';
import { describeRevert } from '@/lib/registry/advice';
import { createChainClient } from '@/lib/registry/createChainClient';
import { browserSigner } from '@/lib/wallet/signer';
import { encodeWrite } from '@/lib/write/encodeWrite';
import { judgeWrite } from '@/lib/write/judgeWrite';
import { mined } from '@/sandbox/chain/mined';
import { registryCalls } from '@/sandbox/chain/registryCalls';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { startSandbox, type Sandbox } from '@/sandbox/startSandbox';
import { FAKE_KEY, FAKE_SIGNATURE, fakeFingerprint } from '@/test/fakePayload';
import { checkPermission } from './checkPermission';
import { writeOf, PERMISSION_TYPES, type Permission } from './permission';
import { signPermission } from './signPermission';
import { parsePermission, toFile, toFragment } from './sponsorLink';

test('the permission has the type hash that the registry expects', () => {
  const fields = PERMISSION_TYPES.Attest.map(({ type, name }) => `${type} ${name}`).join();
  expect(keccak256(toHex(`Attest(${fields})`))).toBe(
    '0xf9e6e9bfd3f1208c4ff11bd7bf9f640642f697d08bc6dbb96be09db5b651ff55',
  );
});

describe('version 1 of the link', () => {
  const FRAGMENT = `version=1&chainId=1&owner=0x70997970C51812dc3A010C7d01b50e0d17dc79C8&fingerprint=${'AB'.repeat(20)}&nonce=2&deadline=1800000000&signature=iP8&key=mPvv&permission=AQI`;
  const permission: Permission = {
    chainId: 1,
    owner: '0x70997970C51812dc3A010C7d01b50e0d17dc79C8',
    fingerprint: 'AB'.repeat(20),
    nonce: 2,
    deadline: 1_800_000_000,
    signature: '0x88ff',
    key: '0x98fbef',
    permission: '0x0102',
  };

  test('is written as it always was', () => expect(toFragment(permission)).toBe(FRAGMENT));

  test.each([
    FRAGMENT,
    `<https://signet.example/sponsor#${FRAGMENT.replace(/.{60}/g, '$&\r\n> ')}>`,
    toFile(permission).replaceAll('\n', '\r\n'),
  ])('opens whole from %j', (text) => expect(parsePermission(text)).toEqual({ permission }));

  test.each([
    [FRAGMENT.replace('version=1', 'version=2'), 'newer Signet'],
    [FRAGMENT.replace('nonce=2', 'nonce=1e99'), 'not a whole'],
    [FRAGMENT.replace('&key=mPvv', ''), 'not a whole'],
    ['{"format":"signet-attestation","version":1}', 'not a whole'],
  ])('refuses %s', (text, words) => {
    expect(parsePermission(text)).toEqual({
      advice: expect.objectContaining({ cause: expect.stringContaining(words) }),
    });
  });
});

describe('on chain', () => {
  let sandbox: Sandbox;
  beforeAll(async () => void (sandbox = await startSandbox()));
  afterAll(() => sandbox.stop());

  const sources = () => ({
    client: createChainClient(sandbox.chain),
    keyserverUrl: sandbox.servicesUrl,
    pgp: openPgp,
  });
  const stateOf = async (permission: Permission, now = new Date()) =>
    (await checkPermission(sources(), permission, now)).state;

  async function sign(account: number, alter = (signature: Hex) => signature, given?: SampleKey) {
    const owner = sandbox.chain.accounts[account]!;
    const key = given ?? (await SampleKey.create('Test', `owner${account}@example.org`));
    const payload = await key.payloadFor(owner);
    const request = async (call: { method: string }) => {
      const answer = await sandbox.chain.client.request(call as never);
      return call.method === 'eth_signTypedData_v4' ? alter(answer as Hex) : answer;
    };
    const write = {
      kind: 'attest',
      owner,
      fingerprint: key.fingerprint,
      signature: bytesToHex(payload.signature),
      key: bytesToHex(payload.key),
    } as const;
    const signed = await signPermission(
      sources(),
      browserSigner(createWalletClient({ transport: custom({ request }) })),
      { write },
      new Date(),
    );
    return { key, signed, permission: (signed as { permission: Permission }).permission };
  }

  test('a permission is good through its deadline, and no longer', async () => {
    const { permission } = await sign(0);
    expect(await stateOf(permission, new Date(permission.deadline * 1000))).toBe('good');
    expect(await stateOf(permission, new Date(permission.deadline * 1000 + 1000))).toBe('expired');
    await registryCalls(sandbox.chain.client, permission.owner).write('cancelAuthorization');
    expect(await stateOf(permission)).toBe('cancelled');
  });

  test('a change to any field is found', async () => {
    const { permission } = await sign(1);
    const changes: Partial<Permission>[] = [
      { owner: sandbox.chain.accounts[2]! },
      { fingerprint: 'AB'.repeat(20) },
      { key: `${permission.key}00` },
      { signature: `${permission.signature}00` },
      { nonce: 1 },
      { deadline: permission.deadline + 1 },
      { permission: `0x${permission.permission.slice(4)}` },
    ];
    for (const change of changes)
      expect(await stateOf({ ...permission, ...change })).toBe('altered');
  });

  test('a key revoked since the signing is not paid for', async () => {
    const { key, permission } = await sign(2);
    await key.revoke();
    await sandbox.services.keyserver.publish(key.publicKey);
    expect(await stateOf(permission)).toBe('unverifiable');
    sandbox.services.setFault('keyserver', '429');
    expect(await checkPermission(sources(), permission, new Date())).toEqual({
      state: 'good',
      doubts: [],
      keyserverSilent: true,
    });
    sandbox.services.setFault('keyserver');
  });

  const publishAsOwner = ({ owner, fingerprint, signature, key }: Permission) =>
    registryCalls(sandbox.chain.client, owner).write('attest', `0x${fingerprint}`, signature, key);

  test.each(['revoke', 'reattest'] as const)(
    'a link does not revive a claim that its owner published, and ended with another tool’s %s',
    async (ending) => {
      const account = ending === 'revoke' ? 5 : 6;
      const { key, permission } = await sign(account);
      await publishAsOwner(permission);
      const { write } = registryCalls(sandbox.chain.client, permission.owner);
      if (ending === 'revoke') await write('revoke', 0n, 'retired');
      else await write('reattest', 0n, fakeFingerprint(1), FAKE_SIGNATURE, FAKE_KEY, true);
      expect(await stateOf(permission)).toBe('outlived');
      expect((await judgeWrite(sources(), writeOf(permission), new Date())).refusal).toEqual({
        reason: 'outlived',
      });
      expect(await stateOf((await sign(account, undefined, key)).permission)).toBe('good');
    },
  );

  test.each(['revoke', 'reattest'] as const)(
    'Signet’s own %s cancels the link in the registry, for every site',
    async (kind) => {
      const { client, accounts } = sandbox.chain;
      const { permission } = await sign(kind === 'revoke' ? 7 : 8);
      await publishAsOwner(permission);
      const { owner } = permission;
      const next = { fingerprint: 'AB'.repeat(20), signature: FAKE_SIGNATURE, key: FAKE_KEY };
      const data = encodeWrite({ kind, owner, index: 0, reason: 'retired', ...next });
      const to = REGISTRY_ADDRESS;
      await mined(
        client,
        await client.sendTransaction({ account: owner, to, data, gas: 2_000_000n }),
      );
      expect(await stateOf(permission)).toBe('cancelled');
      const paying = client.call({
        account: accounts[9],
        to,
        data: encodeWrite(writeOf(permission)),
      });
      expect(describeRevert(await paying.catch((error) => error))?.cause).toContain('cancelled');
    },
  );

  test('a signature that ends in 0 or 1 is mended, and a Safe’s 0x is refused', async () => {
    const { permission } = await sign(
      3,
      (signature) => `0x${signature.slice(2, -2)}${signature.endsWith('1b') ? '00' : '01'}`,
    );
    expect(permission.permission).toMatch(/1[bc]$/);
    expect((await sign(4, () => '0x')).signed).toHaveProperty('advice');
  });
});
