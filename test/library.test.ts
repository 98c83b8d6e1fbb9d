// The library's functions, from source. test/package.test.ts runs them as they are installed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createPublicClient, custom, http } from 'viem';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import * as library from '@/lib/index';
import { keyStatement } from '@/lib/text/statements';
import { Claimant } from '@/sandbox/samples/Claimant';
import { sendAs } from '@/sandbox/samples/sendAs';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { casePath, CASES_DATE, CLAIMS } from './cases';
import { type Signer, Signers } from './Signers';
import { signet } from './signet';

const { lookUp, verifyClaim, checkSignature, prepareClaim, encryptTo } = library;

let sandbox: Sandbox, people: Signers, alice: Signer, mallory: Signer;
let where: { network: 'sandbox'; rpcUrls: string[]; keyserverUrl: string };
beforeAll(async () => {
  sandbox = await startSandbox();
  where = { network: 'sandbox', rpcUrls: [sandbox.rpcUrl], keyserverUrl: sandbox.servicesUrl };
  for (const [name, value] of Object.entries(sandbox.env)) vi.stubEnv(name, value);
  people = new Signers(sandbox);
  alice = await people.add('alice');
  mallory = await people.add('mallory', { algorithm: 'ed25519' });
});
afterEach(() => sandbox.services.setFault('keyserver'));
afterAll(() => Promise.all([sandbox.stop(), people.gpg.dispose()]));

const commandJson = async (args: string[], input?: string) =>
  JSON.parse((await signet([...args, '--json'], input)).text);
const failure = (code: string, words: string) => ({
  name: 'SignetError',
  code,
  message: expect.stringContaining(words),
});
const noChain = () => ({ ...where, rpcUrls: [`${sandbox.servicesUrl}/none`] });

test('the exports are these, which is a promise', () => {
  expect(Object.keys(library).sort()).toEqual([
    'REGISTRY_ADDRESS',
    'checkSignature',
    'encryptTo',
    'lookUp',
    'prepareClaim',
    'registryAbi',
    'verifyClaim',
  ]);
});

describe('gives the command’s JSON', () => {
  test('lookUp', async () => {
    const result = await lookUp({ query: 'Alice.eth', ...where });
    expect(result.claims).toMatchObject([{ verified: true, fingerprint: alice.fingerprint }]);
    expect(result).toEqual(await commandJson(['lookup', 'Alice.eth']));
    const declared = readFileSync(join(import.meta.dirname, '../lib/library/api.ts'), 'utf8');
    for (const field of Object.keys(result.claims[0]!)) expect(declared).toContain(`  ${field}: `);
  });

  test.each(['ed25519', 'expired'])('verifyClaim, for the case %s', async (name) => {
    const { address, verdict, ...claim } = CLAIMS.find((each) => each.name === name)!;
    const [signature, key] = [casePath(claim.signature), casePath(claim.key)];
    const bytes = { signature: readFileSync(signature), key: readFileSync(key, 'utf8') };
    const result = await verifyClaim({ address, ...bytes, at: CASES_DATE });
    expect(result.verdict).toBe(verdict);
    const files = ['--signature', signature, '--key', key, '--at', CASES_DATE.toISOString()];
    expect(result).toEqual(await commandJson(['verify', '--address', address, ...files]));
  });

  test('checkSignature', async () => {
    const signed = await people.gpg.clearsign(alice.fingerprint, 'Hello');
    const result = await checkSignature({ signed, signers: ['alice.eth'], ...where });
    expect(result.status).toBe('good');
    expect(result).toEqual(await commandJson(['check', '-', '--signer', 'alice.eth'], signed));
  });

  test('encryptTo', async () => {
    const result = await encryptTo({ query: 'alice.eth', data: 'Zoë', ...where });
    expect((await people.gpg.run(['--decrypt'], result.armored)).text).toBe('Zoë');
    const theirs = await commandJson(['encrypt', 'alice.eth'], 'Zoë');
    expect(result).toEqual({ ...theirs, armored: result.armored });
  });
});

test('checkSignature accepts only those named, for the very file', async () => {
  const signed = await people.detach('App', alice);
  const statusOf = async (options: Partial<library.CheckSignatureOptions>) =>
    (await checkSignature({ signed, file: 'App', ...where, ...options })).status;
  expect(await checkSignature({ signed, file: new Blob(['App']), ...where })).toMatchObject({
    status: 'good',
    message: expect.stringContaining('no signer was named'),
  });
  expect(await statusOf({ file: Buffer.from('Virus') })).toBe('bad');
  expect(await statusOf({ signers: ['mallory.eth'] })).toBe('bad');
  expect(await statusOf({ signers: ['alice.eth'], ...noChain() })).toBe('unknown');
  const asked = people.watchKeyserver();
  expect(await statusOf({ signers: ['alice.eth'], storedOnly: true })).toBe('good');
  const keys = [readFileSync(alice.keyFile)];
  expect(await statusOf({ keys, offline: true, ...noChain() })).toBe('good');
  expect(asked).toEqual([]);
});

test('encryptTo refuses, and tells an outage from a refusal', async () => {
  const encrypt = (query: string, more = {}) => encryptTo({ query, data: '', ...where, ...more });
  await expect(encrypt('nobody.eth')).rejects.toMatchObject(
    failure('refused', 'no verified claim'),
  );
  await expect(encrypt(mallory.fingerprint)).rejects.toMatchObject(
    failure('refused', 'no encryption subkey'),
  );
  await expect(encrypt('alice.eth', noChain())).rejects.toMatchObject(
    failure('could-not-check', 'chain'),
  );
  sandbox.services.setFault('keyserver', '500');
  await expect(encrypt('alice.eth')).rejects.toMatchObject(failure('could-not-check', 'keyserver'));
  expect((await encrypt('alice.eth', { storedOnly: true })).fingerprint).toBe(alice.fingerprint);
});

describe('prepareClaim', () => {
  async function newcomer(owner = new Claimant(sandbox.chain.client)) {
    const { gpg } = people;
    const fingerprint = await gpg.newKey(`Bob <${crypto.randomUUID()}@example.org>`);
    const signature = await gpg.clearsign(fingerprint, keyStatement(owner.address));
    const prepare = async (options: Partial<library.PrepareClaimOptions> = {}) =>
      prepareClaim({
        address: owner.address.toLowerCase(),
        signature,
        key: await gpg.export(fingerprint),
        ...where,
        ...options,
      });
    async function send({ to, data }: library.PrepareClaimResult) {
      await sendAs(sandbox.chain.client, owner.address, { to, data });
      return (await lookUp({ query: owner.address, ...where })).claims;
    }
    return { owner, fingerprint, prepare, send };
  }

  test('gives calls that claim, update and replace, and says what each makes public', async () => {
    const { owner, fingerprint, prepare, send } = await newcomer();
    await people.gpg.run(['--quick-add-uid', fingerprint, 'Bob']);
    await people.gpg.run(['--quick-add-uid', fingerprint, 'Bob <work@example.org>']);
    const first = await prepare();
    expect(first).toMatchObject({
      chainId: 31_337,
      to: library.REGISTRY_ADDRESS,
      action: 'attest',
      becomesPublic: { userIds: ['Bob'], proofs: [], other: [] },
      fee: expect.stringMatching(/^[1-9]\d+$/),
    });
    expect(Buffer.from(first.data.slice(2), 'hex').includes('example.org')).toBe(false);
    expect(await send(first)).toMatchObject([{ verified: true, fingerprint, userIds: ['Bob'] }]);
    await expect(prepare()).rejects.toMatchObject(failure('nothing-to-do', 'already holds'));

    await people.gpg.run(['--quick-add-key', fingerprint, 'ed25519', 'auth']);
    const update = await prepare({ ssh: true, userIds: ['work@example.org'] });
    expect(update).toMatchObject({
      action: 'updateKey',
      becomesPublic: { userIds: ['Bob <work@example.org>'] },
    });
    expect(update.changes.join()).toMatch(/user ID Bob.*subkey/);
    await send(update);
    expect((await signet(['key', '--ssh', fingerprint])).text).toMatch(/^ssh-ed25519 \S+\n$/);

    const next = await newcomer(owner);
    expect(await send(await next.prepare({ replace: 0 }))).toMatchObject([
      { state: 'replaced' },
      { verified: true, fingerprint: next.fingerprint },
    ]);
  });

  test('gives no call for a claim that would not be good', async () => {
    const { fingerprint, prepare } = await newcomer();
    const secret = (await people.gpg.run(['--export-secret-keys', fingerprint])).stdout;
    const refusals: [object, string, string][] = [
      [{ address: mallory.owner.address }, 'refused', 'The message was signed for'],
      [{ key: readFileSync(alice.keyFile) }, 'refused', 'key'],
      [{ key: secret }, 'refused', 'private key'],
      [{ signature: 'Hello' }, 'refused', 'gpg'],
      [{ userIds: ['Bob'] }, 'bad-input', 'must be one of these in full'],
      [{ ssh: true }, 'refused', 'no valid authentication subkey'],
      [{ replace: 0 }, 'refused', 'no active claim'],
      [{ network: 'mainnet' }, 'refused', 'on chain 31337, not chain 1'],
      [noChain(), 'could-not-check', 'could not be reached'],
    ];
    for (const [options, code, words] of refusals) {
      await expect(prepare(options), words).rejects.toMatchObject(failure(code, words));
    }
    sandbox.services.setFault('keyserver', '500');
    expect((await prepare()).warnings).toEqual([expect.stringContaining('keyserver')]);
  });
});

describe('options', () => {
  test('a viem client is asked in place of any node, and tells the network', async () => {
    const { keyserverUrl } = where;
    const client = createPublicClient({ transport: http(sandbox.rpcUrl) });
    const claimsOf = async (query: string, more = {}) =>
      (await lookUp({ query, client, keyserverUrl, ...more })).claims;
    expect(await claimsOf('alice.eth')).toMatchObject([{ verified: true, ensName: 'alice.eth' }]);
    expect(await claimsOf('nobody.eth')).toEqual([]);
    await expect(claimsOf('alice.eth', { network: 'sepolia' })).rejects.toMatchObject(
      failure('bad-input', 'is on chain 31337'),
    );
    const request = () => Promise.reject(new Error('https://node.example/secret'));
    const broken = createPublicClient({ transport: custom({ request }, { retryCount: 0 }) });
    await expect(claimsOf('alice.eth', { client: broken })).rejects.toMatchObject(
      failure('could-not-check', 'The chain could not be read'),
    );
  });

  test('a signal stops a call, with its reason', async () => {
    const controller = new AbortController();
    const reason = new Error('Enough');
    sandbox.services.setFault('keyserver', () => {
      controller.abort(reason);
      return new Response(null, { status: 404 });
    });
    const options = { query: 'alice.eth', ...where, signal: controller.signal };
    await expect(encryptTo({ ...options, data: 'Hi' })).rejects.toBe(reason);
    await expect(lookUp(options)).rejects.toBe(reason);
  });

  test.each<[keyof typeof library, unknown, string]>([
    ['lookUp', 'alice.eth', 'Give one object. Its options are query,'],
    ['lookUp', undefined, 'Give one object'],
    ['lookUp', { query: 'ABCD1234' }, 'short key ID'],
    ['lookUp', { query: 'ab'.repeat(32) }, 'wallet’s private key'],
    ['lookUp', { query: 'a.eth', network: 'moon' }, 'network must be mainnet'],
    ['lookUp', { query: 'a.eth', keyserverUrl: 'hkp://x' }, 'keyserverUrl must be an http'],
    ['lookUp', { query: 'a.eth', client: { request() {} } }, 'and not both'],
    ['encryptTo', { query: 'alice@example.org', data: '' }, 'cannot be searched by email'],
    ['encryptTo', { query: 'a.eth', data: 5 }, 'data must be a string, a Uint8Array or a Blob'],
    ['verifyClaim', { address: '0x12' }, 'address must be an Ethereum address'],
    ['checkSignature', { signed: '', signer: 'alice.eth' }, 'There is no option "signer"'],
    ['checkSignature', { signed: '', signers: [] }, 'signers must not be empty'],
    ['checkSignature', { signed: '', offline: true }, 'give keys'],
  ])('%s(%j) is refused', async (name, options, words) => {
    const run = library[name] as (options: unknown) => Promise<unknown>;
    const all = typeof options === 'object' ? { ...where, ...options } : options;
    await expect(run(all)).rejects.toMatchObject(failure('bad-input', words));
  });
});
