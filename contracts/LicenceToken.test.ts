import { randomUUID } from 'node:crypto';
import {
  type Abi,
  type Address,
  encodeFunctionData,
  type Hex,
  parseEventLogs,
  toFunctionSignature,
  zeroAddress,
} from 'viem';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { licenceTokenAbi } from '@/contracts-abi/licenceTokenAbi';
import { toIdentityJson } from '@/lib/identity/identityJson';
import { lookUp } from '@/lib/identity/lookUp';
import { openPgp } from '@/lib/identity/openPgp';
import { parseQuery } from '@/lib/identity/parseQuery';
import { planMint } from '@/lib/licence/planMint';
import { createChainClient } from '@/lib/registry/createChainClient';
import { findRevert } from '@/lib/registry/findRevert';
import { createStore } from '@/lib/storage/createStore';
import { readHeldToken } from '@/lib/token/readToken';
import { typedVoucher, type Voucher } from '@/lib/token/voucher';
import { followWrite } from '@/lib/write/followWrite';
import { readPending } from '@/lib/write/pendingWrite';
import { submitWrite } from '@/lib/write/submitWrite';
import { burnWrite, mintWrite } from '@/lib/write/tokenWrite';
import type { TokenWrite } from '@/lib/write/write';
import { contractArtifact } from '@/sandbox/chain/contractArtifact';
import { mined } from '@/sandbox/chain/mined';
import { CONTRACT, DEPLOYER } from '@/sandbox/licence/LicenceStandIns';
import { Claimant } from '@/sandbox/samples/Claimant';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { addressFor, sendAs } from '@/sandbox/samples/sendAs';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { licenceServer } from '@/test/licenceServer';

const DAY = 86_400;

let sandbox: Sandbox;
let server: ReturnType<typeof licenceServer>;
let abi: Abi;
beforeAll(async () => {
  sandbox = await startSandbox({ licences: true });
  server = licenceServer(sandbox);
  abi = contractArtifact('LicenceToken').abi;
});
afterAll(() => sandbox.stop());

const someone = () => addressFor(randomUUID());
const client = () => createChainClient(sandbox.chain);
const sources = () => ({ client: client(), keyserverUrl: sandbox.servicesUrl, pgp: openPgp });
const read = (functionName: string, ...args: unknown[]) =>
  sandbox.chain.client.readContract({ address: CONTRACT, abi, functionName, args });
const callOf = (functionName: string, ...args: unknown[]) => ({
  to: CONTRACT,
  data: encodeFunctionData({ abi, functionName, args }),
});
const errorOf = (account: Address, { data }: { data: Hex }) =>
  sandbox.chain.client.call({ account, to: CONTRACT, data }).then(
    () => 'none',
    (error) => findRevert(abi, error)?.errorName,
  );
const tokenOf = (holder: Address) => readHeldToken(client(), CONTRACT, holder);

async function voucherFor(holder: Address, number: string = randomUUID()): Promise<Voucher> {
  return server.show(holder, await sandbox.licences!.issuer.issue(number));
}

/** Sends by the one write path. It gives the advice against the write, or its receipt once it has landed. */
async function send(write: TokenWrite, address = write.owner) {
  const { chain } = sandbox;
  await chain.client.impersonateAccount({ address });
  await chain.client.setBalance({ address, value: 10n ** 18n });
  const [store, payer] = [createStore([]), { address, chainId: chain.network.chainId }];
  const signer = {
    assertReady: async () => undefined,
    signTypedData: async () => undefined,
    sendTransaction: (_: unknown, call: object) =>
      chain.client.sendTransaction({ account: address, ...call }),
  };
  const tools = { ...sources(), store, signer, now: () => new Date(), stillWanted: () => true };
  const advice = await submitWrite({ ...tools, exclusive: (task) => task() }, { write, payer });
  if (advice) return { refused: advice.cause };
  const pending = readPending(store, payer)!;
  const receipt = await mined(chain.client, pending.sent!.hash);
  // With no hash from the wallet, as with a Safe, the chain alone tells.
  expect(await followWrite(client(), { ...pending, sent: undefined })).toEqual({
    state: 'landed',
    hash: receipt.transactionHash,
  });
  return { receipt };
}

async function present(holder: Address, number?: string) {
  const voucher = await voucherFor(holder, number);
  const plan = await planMint(client(), CONTRACT, voucher);
  return {
    ...plan,
    voucher,
    id: BigInt(voucher.nullifier),
    ...('write' in plan && (await send(plan.write))),
  };
}

async function laterBy(seconds: number) {
  const { client: chain } = sandbox.chain;
  const id = await chain.snapshot();
  onTestFinished(() => chain.revert({ id }));
  await chain.increaseTime({ seconds });
  await chain.mine({ blocks: 1 });
}

test('the ABI that Signet uses is the contract’s', () => {
  const signatures = (items: Abi) =>
    items.flatMap((item) =>
      'name' in item
        ? `${toFunctionSignature(item as never)} ${'outputs' in item ? item.outputs.map(({ type }) => type) : ''}`
        : [],
    );
  expect(signatures(abi)).toEqual(expect.arrayContaining(signatures(licenceTokenAbi)));
});

test('a licence becomes a locked ERC-721 token, for a year and with no fee', async () => {
  const holder = someone();
  const { does, id, receipt } = await present(holder);
  expect(does).toBe('mint');
  expect(parseEventLogs({ abi, logs: receipt!.logs })).toMatchObject([
    { eventName: 'Transfer', args: { from: zeroAddress, to: holder, tokenId: id } },
    { eventName: 'Locked', args: { tokenId: id } },
    { eventName: 'Attested' },
  ]);
  expect([
    await read('ownerOf', id),
    await read('balanceOf', holder),
    await read('locked', id),
  ]).toEqual([holder, 1n, true]);
  for (const standard of ['0x80ac58cd', '0xb45a3c0e'])
    expect(await read('supportsInterface', standard)).toBe(true);
  const { timestamp } = await sandbox.chain.client.getBlock({ blockHash: receipt!.blockHash });
  expect((await tokenOf(holder))!.validUntil).toEqual(
    new Date((Number(timestamp) + 365 * DAY) * 1000),
  );
  expect(
    abi.filter((item) => 'stateMutability' in item && item.stateMutability === 'payable'),
  ).toEqual([]);
});

describe('a voucher is refused', () => {
  test('a second time, even after a burn', async () => {
    const holder = someone();
    const { voucher } = await present(holder);
    const again = mintWrite(CONTRACT, voucher, holder);
    expect(await errorOf(holder, again)).toBe('VoucherSpent');
    await send(burnWrite(CONTRACT, holder));
    expect(await errorOf(holder, again)).toBe('VoucherSpent');
    expect(await send(again)).toEqual({ refused: 'This voucher has been used already.' });
  });

  test('when it is late', async () => {
    const write = mintWrite(CONTRACT, await voucherFor(someone()), null);
    await laterBy(3700);
    expect(await errorOf(write.owner, write)).toBe('VoucherExpired');
    expect(await send(write)).toEqual({ refused: 'This voucher has run out.' });
  });

  test('from another sender', async () => {
    const write = mintWrite(CONTRACT, await voucherFor(someone()), null);
    expect(await errorOf(someone(), write)).toBe('VoucherForAnother');
    expect(await send(write, someone())).toEqual({
      refused: 'This voucher is for another address.',
    });
  });

  test.each<Partial<Voucher>>([
    { holder: addressFor('Thief') },
    { nullifier: `0x${'1'.repeat(64)}` },
    { serial: `0x${'1'.repeat(64)}` },
    { deadline: 2 ** 40 },
    { signature: '0x' },
  ])('with %o put in', async (change) => {
    const write = mintWrite(CONTRACT, { ...(await voucherFor(someone())), ...change }, null);
    expect(await errorOf(write.owner, write)).toBe('VoucherInvalid');
  });

  test.each([{ chainId: 1 }, { contract: addressFor('Another contract') }])(
    'if signed for %o',
    async (other) => {
      const { attester } = server;
      const voucher = await voucherFor(someone());
      const signature = await attester.voucherKey.signTypedData(
        typedVoucher({ ...attester, ...other }, voucher),
      );
      expect(
        await errorOf(voucher.holder, mintWrite(CONTRACT, { ...voucher, signature }, null)),
      ).toBe('VoucherInvalid');
    },
  );

  test('once the owner, and nobody else, has replaced the key', async () => {
    await laterBy(0);
    const holder = someone();
    const { voucher: first } = await present(holder, 'R1');
    const unspent = await voucherFor(holder, 'R1');
    const voucherKey = privateKeyToAccount(generatePrivateKey());
    for (const call of [
      callOf('setSigner', voucherKey.address),
      callOf('setAttester', 'new.example'),
    ]) {
      expect(await errorOf(server.attester.voucherKey.address, call)).toBe(
        'OwnableUnauthorizedAccount',
      );
      await sendAs(sandbox.chain.client, DEPLOYER, call);
    }
    expect(await errorOf(holder, mintWrite(CONTRACT, unspent, holder))).toBe('VoucherInvalid');
    const fresh = await server.show(holder, await sandbox.licences!.issuer.issue('R1'), {
      server: { voucherKey },
    });
    expect(fresh.nullifier).toBe(first.nullifier);
    expect(await errorOf(holder, mintWrite(CONTRACT, fresh, holder))).toBe('none');
    expect(await tokenOf(holder)).toMatchObject({ attestedBy: 'new.example' });
  });

  test('with no signature, when the owner has stopped minting', async () => {
    await laterBy(0);
    await sendAs(sandbox.chain.client, DEPLOYER, callOf('setSigner', zeroAddress));
    const write = mintWrite(CONTRACT, { ...(await voucherFor(someone())), signature: '0x' }, null);
    expect(await errorOf(write.owner, write)).toBe('VoucherInvalid');
  });
});

test('a token cannot be transferred or approved', async () => {
  const [holder, other] = [someone(), someone()];
  const { id } = await present(holder);
  for (const call of [
    callOf('transferFrom', holder, other, id),
    callOf('safeTransferFrom', holder, other, id),
    callOf('transferFrom', zeroAddress, other, 7n),
    callOf('approve', other, id),
    callOf('setApprovalForAll', other, true),
  ]) {
    for (const sender of [holder, DEPLOYER]) expect(await errorOf(sender, call)).toBe('Soulbound');
  }
});

test('the same licence, issued again or spelled differently, renews or moves its one token', async () => {
  const [first, second] = [someone(), someone()];
  const { id } = await present(first, 'D123-456');
  const before = (await tokenOf(first))!.validUntil;
  await laterBy(600);
  expect(await present(first, 'D123-456')).toMatchObject({ does: 'renew', id });
  expect((await tokenOf(first))!.validUntil.getTime()).toBeGreaterThan(before.getTime());
  expect(await read('balanceOf', first)).toBe(1n);

  expect(await present(second, 'd123 456')).toMatchObject({ does: 'move', from: first, id });
  expect([await tokenOf(first), await read('balanceOf', first), await read('ownerOf', id)]).toEqual(
    [null, 0n, second],
  );
});

test('no move happens that the person was not warned of', async () => {
  const [first, second] = [someone(), someone()];
  const plannedAsFirst = mintWrite(CONTRACT, await voucherFor(second, 'W1'), null);
  await present(first, 'W1');
  expect((await send(plannedAsFirst)).refused).toContain('gone to another address');
});

test('an address holds one token, which only it can burn, and whose history stays', async () => {
  const holder = someone();
  const { id } = await present(holder, 'B1');
  const { does, voucher } = await present(holder, 'B2');
  expect(does).toBe('nothing');
  expect(await errorOf(holder, mintWrite(CONTRACT, voucher, null))).toBe('HoldsAnotherToken');
  expect(await errorOf(DEPLOYER, callOf('burn'))).toBe('NoToken');

  await send(burnWrite(CONTRACT, holder));
  expect(await tokenOf(holder)).toBeNull();
  expect(await errorOf(holder, callOf('locked', id))).toBe('ERC721NonexistentToken');
  expect((await send(burnWrite(CONTRACT, holder))).refused).toContain('holds no licence token');
  expect(await present(holder, 'B2')).toMatchObject({ does: 'mint' });
  expect(await present(someone(), 'B1')).toMatchObject({ does: 'move', from: holder, id });
  expect(await tokenOf(holder)).not.toBeNull();
});

test('nothing is sent to an address with no contract', async () => {
  const write = mintWrite(someone(), await voucherFor(someone()), null);
  expect((await send(write)).refused).toContain('there is no contract');
});

describe('a lookup', () => {
  let owner: Claimant;
  let key: SampleKey;
  beforeAll(async () => {
    [owner, key] = [
      new Claimant(sandbox.chain.client),
      await SampleKey.create('Test', 'test@example.org'),
    ];
    await owner.attest(await key.payloadFor(owner.address));
    await owner.setRecord(0, 'affiliation', 'Tests');
    await present(owner.address);
  });

  async function find(query: string, licenceContract?: Address, now?: Date) {
    let requests = 0;
    const counting = createChainClient(sandbox.chain, {
      fetch: (...args) => (requests++, fetch(...args)),
    });
    const identity = await lookUp(
      parseQuery(query),
      { ...sources(), client: counting, licenceContract },
      { now },
    );
    return { ...toIdentityJson(query, identity), requests };
  }

  test('shows a valid token beside the claims, with no more requests', async () => {
    const unclaimed = someone();
    await present(unclaimed);
    for (const [query, holder] of [
      [owner.address],
      [key.fingerprint],
      [key.fingerprint.slice(-16)],
      [unclaimed, unclaimed],
    ]) {
      const token = {
        owner: holder ?? owner.address,
        attestedBy: 'the Signet sandbox',
        contract: CONTRACT,
        validUntil: expect.any(String),
      };
      const off = await find(query!);
      expect(off).not.toHaveProperty('licences');
      expect(await find(query!, CONTRACT)).toEqual({ ...off, licences: [token] });
    }
  });

  test('shows none that has run out, and lends a key none of a forger’s', async () => {
    const forger = new Claimant(sandbox.chain.client);
    await forger.attest(await key.payloadFor(owner.address));
    await present(forger.address);
    expect((await find(key.fingerprint, CONTRACT)).licences).toMatchObject([
      { owner: owner.address },
    ]);
    expect(
      (await find(owner.address, CONTRACT, new Date(Date.now() + 366 * DAY * 1000))).licences,
    ).toEqual([]);
  });

  test.each([
    ['is not there', '0x'],
    ['reverts', '0x5f5ffd'],
    ['burns all its gas', '0xfe'],
    ['answers with one byte', '0x60015ff3'],
  ] as const)('leaves the claim as it is when the contract %s', async (_, bytecode) => {
    const address = someone();
    await sandbox.chain.client.setCode({ address, bytecode });
    const off = await find(owner.address);
    expect(off.claims).toMatchObject([{ verified: true, records: [{ value: 'Tests' }] }]);
    expect(await find(owner.address, address)).toEqual({ ...off, licences: null });
  });
});
