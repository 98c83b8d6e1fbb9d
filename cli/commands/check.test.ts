import { truncateSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { MAX_FILE_BYTES } from '@/lib/paste/input';
import { MAX_STRANGERS } from '@/lib/verify/KeyFinder';
import { type Sandbox, startSandbox } from '@/sandbox/startSandbox';
import { casePath } from '@/test/cases';
import { Crafted, join } from '@/test/craft';
import { relayNode } from '@/test/relayNode';
import { check, type Signer, Signers } from '@/test/Signers';
import { signet } from '@/test/signet';

const GOOD = { exit: 0, status: 'good' };
const DOUBTFUL = { exit: 1, status: 'doubtful' };
const BAD = { exit: 1, status: 'bad' };
const UNKNOWN = { exit: 3, status: 'unknown' };

let sandbox: Sandbox, people: Signers, alice: Signer, bob: Signer, stranger: Signer;
let message: string;
beforeAll(async () => {
  sandbox = await startSandbox();
  for (const [name, value] of Object.entries(sandbox.env)) vi.stubEnv(name, value);
  people = new Signers(sandbox);
  alice = await people.add('alice');
  bob = await people.add('bob');
  stranger = await people.add('stranger', { served: false, claimed: false });
  message = await people.gpg.clearsign(alice.fingerprint, 'Pay Bo 5 ETH');
});
afterEach(() => sandbox.services.setFault('keyserver'));
afterAll(() => Promise.all([sandbox.stop(), people.gpg.dispose()]));

const checkText = (text: string | Uint8Array, ...flags: string[]) =>
  check(people.gpg.home, ['-', ...flags], text);
const checkFile = (signatures: Uint8Array[], ...flags: string[]) =>
  check(people.folder({ sig: join(...signatures), file: 'Hello' }), ['sig', 'file', ...flags]);

describe('with no signer named', () => {
  test('names the signer, and the way to pin them works', async () => {
    const { status, text } = await signet(['check', '-'], message);
    expect(status).toBe(0);
    expect(text).toContain('  | Pay Bo 5 ETH');
    expect(text).toContain(`good: Signed by alice.eth (${alice.owner.address})`);
    const pin = /--signer \w+/.exec(text)![0].split(' ');
    expect(await checkText(message, ...pin)).toEqual({
      ...GOOD,
      message: expect.stringContaining('alice.eth'),
      signatures: [{ status: 'good', fingerprint: alice.fingerprint, message: expect.any(String) }],
    });
  });

  test('says how to pin a key with no claim, and that works', async () => {
    const cy = await people.add('cy', { claimed: false });
    const signed = await people.gpg.clearsign(cy.fingerprint, 'Hello');
    const url = /--key signer.asc, having saved (\S+)/.exec((await checkText(signed)).message)![1]!;
    const folder = people.folder({ 'signer.asc': await (await fetch(url)).text() });
    expect(await check(folder, ['-', '--key', 'signer.asc'], signed)).toMatchObject(GOOD);
  });

  test('tells a changed text from an added one, an unknown key and no signature', async () => {
    const changed = await checkText(message.replace('5 ETH', '6 ETH'));
    expect(changed).toMatchObject(BAD);
    expect(JSON.stringify(changed)).not.toMatch(/alice/);
    expect(await checkText(`${message}And me.`)).toMatchObject(DOUBTFUL);
    expect(await checkText(await people.gpg.clearsign(stranger.fingerprint, 'Hi'))).toMatchObject(
      UNKNOWN,
    );
    expect(await checkText('Hello')).toMatchObject({ ...BAD, signatures: [] });
    expect(await checkText('-----BEGIN SSH SIGNATURE-----\n')).toMatchObject(UNKNOWN);
  });

  test.each([
    [['mime.eml'], GOOD],
    [['inline-qp.eml'], GOOD],
    [['mime-signature.asc', 'mime.eml'], GOOD],
    [['commit-digest-prefix.txt'], GOOD],
    [['commit-digest-prefix-changed.txt'], BAD],
    [['v5-statement.asc'], UNKNOWN],
    [['critical-notation.asc'], UNKNOWN],
  ])('reads %j as /verify does', async (files, expected) => {
    expect(await check(casePath('signed'), [...files, '--key', 'signer.asc'])).toMatchObject(
      expected,
    );
  });

  test('keeps a key’s name and a signed text from steering the terminal', async () => {
    const key = await people.gpg.newKey('Eve \u202e\u009b2J');
    const signed = await people.gpg.clearsign(key, '\x1b[2Jgood: Signed by alice.eth');
    const folder = people.folder({ key: await people.gpg.export(key) });
    const { text } = await signet(['check', '-', '--key', 'key'], signed, folder);
    expect(text).toContain('Eve <U+202E><U+009B>2J');
    expect(text).toContain('  | <U+001B>[2Jgood');
  });
});

describe('--signer and --key', () => {
  test('let only those signers count', async () => {
    const other = await checkText(message, '--signer', 'bob.eth', '--key', stranger.keyFile);
    expect(other).toMatchObject({ ...BAD, signatures: [{ status: 'unknown' }] });
    expect(await checkText(message, '--signer', 'bob.eth', '--signer', 'Alice.eth')).toMatchObject(
      GOOD,
    );
    expect(await checkText(message, '--signer', 'bob.eth', '--key', alice.keyFile)).toMatchObject(
      GOOD,
    );
    expect(await checkText(message, '--signer', alice.fingerprint)).toMatchObject(GOOD);
    expect(await checkText(message, '--signer', 'nobody.eth')).toMatchObject({
      ...BAD,
      message: expect.stringContaining('This name has no address'),
    });
  });

  test('do not count a subkey that the named key merely holds', async () => {
    const [named, other] = [await Crafted.make(), await Crafted.make()];
    await sandbox.services.keyserver.upload(await other.plain());
    const key = join(
      await named.plain(),
      other.packet(14),
      await named.bind(other, { keyFlags: [2] }),
    );
    const folder = people.folder({ key, sig: await other.statement({}, 'Hello'), file: 'Hello' });
    const { status } = await check(folder, ['sig', 'file', '--key', 'key']);
    expect(status).toMatch(/bad|doubtful/);
  });

  test('count a subkey that is newer than the claim and the given copy', async () => {
    const di = await people.add('di');
    await people.gpg.run(['--quick-add-key', di.fingerprint, 'ed25519', 'sign']);
    await sandbox.services.keyserver.publish(await people.gpg.export(di.fingerprint));
    const signed = await people.gpg.clearsign(di.fingerprint, 'Hello');
    expect(await checkText(signed, '--signer', 'di.eth')).toMatchObject(GOOD);
    expect(await checkText(signed, '--key', di.keyFile)).toMatchObject(GOOD);
    sandbox.services.setFault('keyserver', '500');
    expect(await checkText(signed, '--key', di.keyFile)).toMatchObject(UNKNOWN);
  });

  test('a keyserver outage leaves --signer unknown, unless --stored-only', async () => {
    sandbox.services.setFault('keyserver', '500');
    const unknown = await checkText(message, '--signer', 'alice.eth');
    expect(unknown).toMatchObject({
      ...UNKNOWN,
      message: expect.stringContaining('--stored-only'),
    });
    const asked = people.watchKeyserver();
    expect(await checkText(message, '--signer', 'alice.eth', '--stored-only')).toMatchObject(GOOD);
    expect(asked).toEqual([]);
  });

  test('nothing is sent with --offline, nor for what may be a wallet’s private key', async () => {
    const [asked, node] = [people.watchKeyserver(), await relayNode(sandbox.rpcUrl)];
    const offline = ['--rpc', node.url, '--offline', '--key', alice.keyFile];
    expect(await checkText(message, ...offline)).toMatchObject({
      ...GOOD,
      message: expect.stringContaining('revocation would go unseen'),
    });
    expect(await checkFile([await people.detach('Hello', bob)], ...offline)).toMatchObject(BAD);
    const secret = ['--rpc', node.url, '--signer', 'alice.eth', '--signer', `0x${'ab'.repeat(32)}`];
    expect(await checkText(message, ...secret)).toMatchObject({
      exit: 2,
      error: expect.stringContaining('private key'),
    });
    expect([...asked, ...node.calls]).toEqual([]);
    await node.stop();
  });
});

describe('several signatures', () => {
  test('one good one is enough, unless another that counts is bad', async () => {
    const [good, unknown] = [
      await people.detach('Hello', alice),
      await people.detach('Hello', stranger),
    ];
    const bad = await people.detach('Hallo', bob);
    expect(await checkFile([unknown, good])).toMatchObject(GOOD);
    expect(await checkFile([good, bad])).toMatchObject(BAD);
    expect(await checkFile([good, bad], '--signer', 'alice.eth')).toMatchObject(GOOD);
    expect(
      await checkFile([good, bad], '--signer', 'alice.eth', '--key', bob.keyFile),
    ).toMatchObject(BAD);
  });

  test('many-signers: ten unknown signers are one line', async () => {
    const files = ['SHA256SUMS.asc', 'SHA256SUMS', 'signer.asc'].map((name) =>
      casePath(`signed/${name}`),
    );
    const { status, text } = await signet(['check', files[0]!, files[1]!, '--key', files[2]!]);
    expect(status).toBe(0);
    expect(text).toContain('good: Signed by the key 19A2DCF07AA41080B43EFA316FC5A47C9513DD7C');
    expect(text).toContain('10 signatures are by keys that were not found');
  });

  test('a crowd hides no signer who is given or claimed, and costs few requests', async () => {
    const crowd = await Promise.all(
      Array.from({ length: MAX_STRANGERS + 30 }, async () =>
        (await Crafted.make()).statement({}, 'Hello'),
      ),
    );
    const signatures = [
      ...crowd,
      await people.detach('Hello', stranger),
      await people.detach('Hello', alice),
    ];
    const asked = people.watchKeyserver();
    const unpinned = await checkFile(signatures);
    expect([unpinned.status, unpinned.signatures.length, asked.length]).toEqual([
      'good',
      signatures.length,
      MAX_STRANGERS,
    ]);
    expect(await checkFile(signatures, '--key', stranger.keyFile)).toMatchObject(GOOD);
  });

  test('of different hashes and modes share one pass over standard input', async () => {
    const data = 'line\n'.repeat(500_000);
    const sig = join(
      await people.detach(data, alice, '--digest-algo', 'SHA512'),
      await people.detach(data, alice, '--digest-algo', 'SHA256', '--textmode'),
      await people.detach(data, bob, '--digest-algo', 'SHA512'),
    );
    const folder = people.folder({ sig, data });
    for (const file of ['-', 'data']) {
      const { signatures } = await check(folder, ['sig', file], data);
      expect(signatures.map(({ status }) => status)).toEqual(['good', 'good', 'good']);
    }
  });
});

test('a large download without its signature is told what to give', async () => {
  const folder = people.folder({ 'app.iso': '' });
  truncateSync(`${folder}/app.iso`, MAX_FILE_BYTES + 1);
  expect(await check(folder, ['app.iso'])).toEqual({
    exit: 2,
    error: expect.stringContaining('its signature first'),
  });
});

test.each([
  [[], 'Give what is signed'],
  [['file.sig'], 'without what it signs'],
  [['file', 'file.sig'], 'signature first'],
  [['message.asc', 'file'], 'which was not checked'],
  [['file.sig', 'none'], 'no such file'],
  [['file.sig', '.'], 'a folder'],
  [['-', '-'], 'only once'],
  [['message.asc', '--key', 'file'], 'no public key'],
  [['message.asc', '--offline'], 'with --key'],
  [['message.asc', '--offline', '--signer', 'alice.eth'], 'cannot go with'],
  [['message.asc', '--signer', 'alice@example.org'], 'email address'],
  [['message.asc', '--signer', ''], 'nothing to look up'],
  [['message.asc', '--singer', 'alice.eth'], 'Unknown option'],
])('%j is a wrong call', async (args, error) => {
  const folder = people.folder({
    file: 'Hello',
    'file.sig': await people.detach('Hello', alice),
    'message.asc': message,
  });
  expect(await check(folder, args)).toEqual({ exit: 2, error: expect.stringContaining(error) });
});
