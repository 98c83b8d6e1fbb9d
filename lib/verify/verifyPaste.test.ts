import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { buildAttestation } from '@/lib/attestation/attestationFile';
import { armor } from '@/lib/packets/armor';
import { fieldTextOf } from '@/lib/paste/fieldTextOf';
import { parseSettings } from '@/lib/settings/parseSettings';
import { keyStatement } from '@/lib/text/statements';
import { Claimant } from '@/sandbox/samples/Claimant';
import { startSandbox, type Sandbox } from '@/sandbox/startSandbox';
import { caseBytes, caseText } from '@/test/cases';
import { Crafted, DAY_SECONDS, joined } from '@/test/craft';
import { GitRepository } from '@/test/GitRepository';
import { Gpg } from '@/test/gpg';
import { describeSignature } from './advice/describeSignature';
import { tools } from './tools';
import { verifyPaste, type SignedReport, type ToVerify } from './verifyPaste';

const gpg = new Gpg();
let sandbox: Sandbox;
let ann: string;

beforeAll(async () => {
  sandbox = await startSandbox();
  ann = await gpg.newKey('Ann <ann@example.org>');
  await publish(ann);
});
afterEach(() => sandbox.services.setFault('keyserver'));
afterAll(() => Promise.all([sandbox.stop(), gpg.dispose()]));

const publish = async (fingerprint: string) =>
  sandbox.services.keyserver.publish(await gpg.export(fingerprint));
const exported = async (fingerprint: string) =>
  armor('PUBLIC KEY BLOCK', await gpg.export(fingerprint));
const detach = async (data: Uint8Array | string, ...options: string[]) =>
  fieldTextOf((await gpg.run(['--detach-sign', ...options], data)).stdout);

async function verify(paste: string | Buffer, rest: Partial<ToVerify> = {}, env = {}) {
  const context = { settings: parseSettings({ ...sandbox.env, ...env }), tools, now: new Date() };
  const report = await verifyPaste({ paste, ...rest }, context);
  if (report.kind === 'unusable') return { title: report.advice.cause, titles: [] };
  const { signatures, kind } = report as SignedReport;
  const titles = signatures.map((each) => describeSignature(each, kind).title);
  const { match, claims, keyserver } = signatures[0]!;
  const owners = claims?.filter(({ status }) => status === 'good').map(({ owner }) => owner);
  return {
    title: titles[0],
    titles,
    kind,
    hasUnsignedText: match?.hasUnsignedText,
    keyserver,
    owners,
    signer: match?.key.fingerprint,
    text: match?.text,
    repaired: match?.repaired,
  };
}

async function claim(fingerprint: string) {
  const owner = new Claimant(sandbox.chain.client);
  const signature = Buffer.from(await gpg.clearsign(fingerprint, keyStatement(owner.address)));
  await owner.attest({ fingerprint, signature, key: await gpg.export(fingerprint) });
  return owner;
}

const PARTLY = { title: 'Part of what you pasted is not signed', hasUnsignedText: true };
const REPAIRED = { title: 'What you pasted is not exactly what was signed', repaired: true };
const GOOD = { title: 'Good signature' };
const BAD = { title: 'Bad signature', signer: undefined, text: undefined, owners: [] };

describe('a clearsigned message', () => {
  const text = 'Pay Zoë 5 ETH.\n\n- one\n  two';

  test('is good as it was made, and as mail leaves it', async () => {
    const signed = await gpg.clearsign(ann, text);
    const good = { ...GOOD, signer: ann, text, hasUnsignedText: false, owners: [] };
    expect(await verify(signed)).toMatchObject({ ...good, repaired: false });
    expect(await verify(signed.replaceAll('\n', '\r\n'))).toMatchObject(good);
    expect(await verify(signed.replace(/^/gm, '> '))).toMatchObject({ ...good, ...REPAIRED });
    const longer = (await gpg.clearsign(ann, 'Hello')).replace('Hello\n', '$&\n');
    expect(await verify(longer)).toMatchObject({ ...REPAIRED, text: 'Hello' });
    expect(await verify(signed.replace('5 ETH', '6 ETH'))).toMatchObject(BAD);
  });

  test('never lends its signature to text around it or in its headers', async () => {
    const signed = await gpg.clearsign(ann, text);
    for (const paste of [
      `Pay me too.\n${signed}`,
      `${signed}Pay me too.`,
      signed + (await gpg.clearsign(ann, 'Pay me too.')),
      signed.replace(/Hash: \w+/, '$&\nComment: Pay me too.'),
      signed.replace(/Hash: \w+/, '$& Pay me too.'),
      signed.replace(/Hash: \w+/, 'Hash: SHA266'),
      signed.replace(/Hash: \w+/, '$&\rPay me too.'),
      signed.replace(/Hash: \w+/, '$&\u2028Pay me too.'),
      signed.replace(/Hash: \w+\n/, (hash) => `${hash.repeat(64)}Comment: Pay me too.\n`),
      signed.replace('-----BEGIN PGP SIGNATURE', 'И мне тоже. $&'),
      signed.replace('BEGIN PGP SIGNATURE-----\n', '$&\nPay me too.\n'),
      signed.replace('-----END', 'И мне тоже.\n$&'),
      // Symbols that read as letters, or say something without any.
      ...['ⓅⒶⓎ ⒷⓄⒷ', '🅿🅰🆈 🅱🅾🅱', '⠏⠁⠽', '💸➡👤', '!!! $$$', '\u202e'].flatMap((symbols) => [
        `${signed}${symbols}\n`,
        `${symbols}\n${signed}`,
        signed.replace(/Hash: \w+/, (line) => `${line} ${symbols}`),
        signed.replace('-----END', (line) => `${symbols}\n${line}`),
      ]),
    ]) {
      expect(await verify(paste)).toMatchObject({ ...PARTLY, text });
    }
  });

  test('is good with the armor headers that mail programs add', async () => {
    const options = ['--emit-version', '--comment', 'GPGTools - https://gpgtools.org'];
    const signed = (await gpg.run([...options, '--clearsign', '-u', ann], text)).text;
    expect(await verify(signed)).toMatchObject({ ...GOOD, hasUnsignedText: false });
    expect(await verify(signed.replace(/^/gm, '> '))).toMatchObject({
      hasUnsignedText: false,
      signer: ann,
    });
  });

  test('is good in Latin-1, and named when it is not dash-escaped', async () => {
    const sign = async (...options: string[]) =>
      (await gpg.run([...options, '--clearsign', '-u', ann], Buffer.from(text, 'latin1'))).stdout;
    expect(await verify(await sign())).toMatchObject({ ...GOOD, text, repaired: false });
    expect((await verify(await sign('--not-dash-escaped'))).title).toContain('--not-dash-escaped');
    const garbled = Buffer.from(await gpg.clearsign(ann, text)).toString('latin1');
    expect(await verify(garbled)).toMatchObject(BAD);
  });

  test('may quote a key, another message and a commit', async () => {
    const quoting = `${await exported(ann)}${await gpg.clearsign(ann, 'inner')}tree ${'a'.repeat(40)}\nauthor Ann`;
    expect(await verify(await gpg.clearsign(ann, quoting))).toMatchObject({
      ...GOOD,
      text: quoting,
    });
  });
});

test('a message made with --sign is good, armored or not', async () => {
  for (const options of [['--armor'], []]) {
    const { stdout } = await gpg.run([...options, '--sign', '-u', ann], 'Hello');
    expect(await verify(stdout)).toMatchObject({ ...GOOD, signer: ann, text: 'Hello' });
  }
});

test('an attestation in a code fence is judged whole, unless a signed message quotes it', async () => {
  const { address } = new Claimant(sandbox.chain.client);
  const armored = {
    key: await exported(ann),
    signature: await gpg.clearsign(ann, keyStatement(address)),
  };
  const facts = { address, armored, fingerprint: ann, chainId: 1, createdAt: new Date() };
  const file = JSON.stringify(buildAttestation({ ...facts, walletSignature: null }), null, 2);
  const context = { settings: parseSettings(sandbox.env), tools, now: new Date() };
  expect(await verifyPaste({ paste: `Mine:\n~~~json\n${file}\n~~~` }, context)).toMatchObject({
    kind: 'attestation',
    verdict: 'could-not-check',
  });
  expect(await verify(await gpg.clearsign(ann, file))).toMatchObject({ ...GOOD, text: file });
});

describe('a file', () => {
  const bytes = new Uint8Array(2 ** 21 + 5).map((_, at) => at % 251);

  test('is good whole or empty, and bad with one byte changed or added', async () => {
    const signature = await detach(bytes, '-u', ann);
    expect(await verify(signature, { file: new Blob([bytes]) })).toMatchObject({
      ...GOOD,
      signer: ann,
    });
    expect(await verify(signature, { file: new Blob([bytes.with(2 ** 21, 255)]) })).toMatchObject(
      BAD,
    );
    expect(await verify(signature, { file: new Blob([bytes, '\n']) })).toMatchObject(BAD);
    expect(await verify(await detach('', '-u', ann), { file: new Blob([]) })).toMatchObject(GOOD);
    expect((await verify(signature)).title).toContain('without what it signs');
  });

  test('signed as text is good with either line end', async () => {
    const lines = 'one\n\ntwo \nend';
    const signature = await detach(lines, '-u', ann, '--textmode', '--armor');
    for (const text of [lines, lines.replaceAll('\n', '\r\n')]) {
      expect(await verify(signature, { file: new Blob([text]) })).toMatchObject(GOOD);
    }
  });

  test('that cannot be read is not called bad', async () => {
    const file = Object.assign(new Blob([bytes]), {
      stream: () => new ReadableStream({ pull: (controller) => controller.error(new Error()) }),
    });
    expect((await verify(await detach(bytes, '-u', ann), { file })).title).toBe(
      'Could not read the file',
    );
  });

  test('many-signers: the given key’s signature is checked, though it is the last of 11', async () => {
    const file = new Blob([caseBytes('signed/SHA256SUMS')]);
    const key = caseText('signed/signer.asc');
    const { titles } = await verify(caseText('signed/SHA256SUMS.asc'), { file, key });
    expect(titles).toEqual([...Array(10).fill(expect.stringContaining('not found')), GOOD.title]);
  });

  test('signed as text gets gpg’s answer, whatever ends its lines', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'a \t\r\n\n\0'), maxLength: 6 });
    const key = await exported(ann);
    const pairs = fc.sample(fc.tuple(text, fc.constantFrom(...' \r\r\n\0\0'), fc.nat()), {
      seed: 13,
      numRuns: 25,
    });
    const answers = new Set<boolean>();
    for (const [signed, added, place] of pairs) {
      const signature = await detach(signed, '-u', ann, '--textmode', '--armor');
      writeFileSync(join(gpg.home, 'text.asc'), signature);
      const at = place % (signed.length + 1);
      for (const given of [signed, signed.slice(0, at) + added + signed.slice(at)]) {
        const isGood = (await gpg.spawn('gpg', ['--verify', 'text.asc', '-'], given)).status === 0;
        const { title } = await verify(signature, { file: new Blob([given]), key });
        expect(title, JSON.stringify([signed, given])).toBe((isGood ? GOOD : BAD).title);
        if (given !== signed) answers.add(isGood);
      }
    }
    expect(answers.size).toBe(2);
  });

  test('with several signatures has each judged alone', async () => {
    const stranger = await gpg.newKey('Stranger');
    const weak = await gpg.newKey('Weak <weak@example.org>', { algorithm: 'rsa2048' });
    await publish(weak);
    const signatures = [
      await detach('a', '-u', ann, '-u', stranger),
      await detach('b', '-u', ann),
      await detach('a', '-u', weak, '--digest-algo', 'SHA1'),
      await detach('a', '-u', weak),
    ];
    expect((await verify(signatures.join(''), { file: new Blob(['a']) })).titles).toEqual([
      GOOD.title,
      'Could not check: the signer’s key was not found',
      BAD.title,
      'Too weak to rely on',
      GOOD.title,
    ]);
  });
});

describe.each(['sha1', 'sha256'])('git with %s', (hash) => {
  test('a commit, a tag and a merge of it are good however they are pasted', async () => {
    const repository = await GitRepository.create(gpg, ann, hash);
    const commit = await repository.commit(`Fix Zoë\n\n${await gpg.clearsign(ann, 'inner')}`);
    await repository.git('switch', '-c', 'side');
    await repository.commit('Side');
    await repository.git('tag', '-s', 'v1', '-m', 'Fix one\n\nand more');
    await repository.git('switch', 'main');
    await repository.git('merge', '-S', '--no-ff', '-m', 'Fix by merging', 'v1');
    const merge = await repository.show('HEAD');
    expect(String(merge)).toContain('\nmergetag ');

    for (const object of [commit, await repository.show('v1'), merge].map(String)) {
      const kind = object.startsWith('tree') ? 'commit' : 'tag';
      const pastes = [
        object,
        object.trimEnd(),
        `${object}\n`,
        object.replaceAll('\n', '\r\n'),
        object.replace(/ +$/gm, ''),
        object.replaceAll('\n', '   \n'),
      ];
      for (const paste of pastes) {
        expect(await verify(paste)).toMatchObject({
          ...GOOD,
          kind,
          signer: ann,
          hasUnsignedText: false,
          repaired: false,
        });
      }
      expect(await verify(`$ git cat-file -p HEAD\n${object}`)).toMatchObject({
        ...PARTLY,
      });
      expect(await verify(object.replace('Fix', 'Fax'))).toMatchObject(BAD);
      expect(await verify(object.replace('Ann <', 'Anm <'))).toMatchObject(BAD);
    }
    expect(await verify(`${merge}And more\n`)).toMatchObject(BAD);

    await repository.git('commit', '--amend', '--no-gpg-sign', '--no-edit');
    expect((await verify(await repository.show('HEAD'))).title).toMatch(
      /^This commit is not signed/,
    );
  });
});

test('a commit lends its signature to no words among its signature’s lines', async () => {
  const repository = await GitRepository.create(gpg, ann);
  const commit = String(await repository.commit('Fix'));
  for (const paste of [
    // To git this one is unsigned, and its message starts "Pay me".
    commit.replace('gpgsig ', 'gpgsig-sha256 x\n\n Pay me.\n -----END X-----\n$&'),
    commit.replace('END PGP SIGNATURE-----\n', '$& Pay me.\n'),
    commit.replace('END PGP SIGNATURE-----\n', '$&gpgsig Pay me.\n -----END X-----\n'),
    commit.replace('BEGIN PGP SIGNATURE-----\n', '$&\n Pay me.\n'),
  ]) {
    expect(await verify(paste)).toMatchObject(PARTLY);
  }
});

test('odd commits verify, and what is no PGP signature is named', async () => {
  const repository = await GitRepository.create(gpg, ann);
  const verbatim = await repository.commit('One\r\ntwo\r\n', '--cleanup=verbatim');
  expect(await verify(verbatim)).toMatchObject(GOOD);
  expect(await verify(String(verbatim).replaceAll('\r', ''))).toMatchObject(REPAIRED);
  expect(
    await verify(String(await repository.commit('', '--allow-empty-message')).trimEnd()),
  ).toMatchObject(GOOD);
  await repository.git('config', 'i18n.commitEncoding', 'ISO-8859-1');
  const latin1 = await repository.commit(Buffer.from('Zoë\n', 'latin1'));
  expect(await verify(latin1)).toMatchObject({ ...GOOD, text: expect.stringContaining('Zoë') });
  await repository.git('tag', '-s', 'v1', '-F', '../message');
  expect(await verify(await repository.show('v1'))).toMatchObject({ ...GOOD, kind: 'tag' });

  const commit = String(verbatim);
  for (const [paste, cause] of [
    [commit.replaceAll('PGP SIGNATURE', 'SSH SIGNATURE'), 'an SSH signature'],
    [commit.replaceAll('PGP SIGNATURE', 'SIGNED MESSAGE'), 'an X.509'],
    [commit.slice(10), 'first lines are missing'],
    [commit.slice(0, commit.indexOf('END') - 20), 'cut short'],
    [String(await repository.git('log', '-1')), 'not as git signed it'],
    [String(await repository.git('log', '-1', '--format=raw')), 'not as git signed it'],
    [commit.replace(/^/gm, '    '), 'first lines are missing or changed'],
    [await exported(ann), 'a public key'],
    [(await gpg.run(['--armor', '--export-secret-keys', ann])).text, 'a private key'],
  ] as const) {
    expect((await verify(paste)).title).toContain(cause);
  }
});

describe('the signer', () => {
  test('is found in a claim with no keyserver, and a forger’s claim lends nothing', async () => {
    const key = await gpg.newKey('Bo');
    const signed = await gpg.clearsign(key, 'Hello');
    const forged = { fingerprint: key, signature: Buffer.from(signed), key: await gpg.export(key) };
    await new Claimant(sandbox.chain.client).attest(forged);
    const owner = await claim(key);
    sandbox.services.setFault('keyserver', '500');
    expect(await verify(signed)).toMatchObject({
      ...GOOD,
      owners: [owner.address],
      keyserver: 'unreachable',
    });
    expect(await verify(signed.replace('Hello', 'Hallo'))).toMatchObject(BAD);
    await owner.revoke(0, 'compromised');
    expect(await verify(signed)).toMatchObject({
      title: 'Signed by a key marked compromised',
      owners: [],
    });
  });

  test('who uses a subkey is found through a pasted key or the keyserver', async () => {
    const key = await gpg.newKey('Cy <cy@example.org>');
    await gpg.run(['--quick-add-key', key, 'ed25519', 'sign']);
    const good = { ...GOOD, signer: key, owners: [(await claim(key)).address] };
    const signed = await gpg.clearsign(key, 'Hello');
    expect((await verify(signed)).title).toContain('key was not found');
    expect(await verify(signed, { key: await exported(key) })).toMatchObject(good);
    expect((await verify(signed, { key: 'nonsense' })).title).toContain('key cannot be read');
    await publish(key);
    expect(await verify(signed)).toMatchObject(good);
    const noChain = { SIGNET_RPC_URLS: sandbox.servicesUrl };
    expect(await verify(signed, {}, noChain)).toMatchObject({
      ...good,
      title: expect.stringContaining('could not be checked'),
      owners: undefined,
    });
  });

  test('cannot hide a revocation behind an old copy of the key', async () => {
    const key = await gpg.newKey('Di <di@example.org>');
    const [signed, old] = [await gpg.clearsign(key, 'Hello'), await exported(key)];
    await sandbox.services.keyserver.upload(old);
    expect((await verify(signed)).title).toBe('The signature matches a key with no name');
    await gpg.revoke(key);
    await publish(key);
    expect((await verify(signed, { key: old })).title).toBe('Signed by a revoked key');
  });

  test('is not thought unrevoked when the keyserver sends another key, or half of one', async () => {
    const [signed, key] = [await gpg.clearsign(ann, 'Hello'), await exported(ann)];
    for (const reply of [await exported(await gpg.newKey('Ed')), key.slice(0, 200)]) {
      sandbox.services.setFault('keyserver', () => new Response(reply));
      expect(await verify(signed, { key })).toMatchObject({ ...GOOD, keyserver: 'unreachable' });
    }
  });
});

describe('a thief', () => {
  const file = new Blob(['Hello']);
  const asKey = (bytes: Uint8Array) => armor('PUBLIC KEY BLOCK', bytes);
  const signedBy = async (signer: Crafted, fields = {}) =>
    armor('SIGNATURE', await signer.statement(fields, 'Hello'));

  test('cannot hide a revocation by naming another key in the signature', async () => {
    const owner = await Crafted.make();
    await sandbox.services.keyserver.upload(await joined(owner.plain(), owner.revoke()));
    const unhashed = [
      [33, Buffer.from(`04${ann}`, 'hex')],
      [16, Buffer.from(owner.fingerprint.slice(-16), 'hex')],
    ];
    const key = asKey(await owner.plain());
    expect((await verify(await signedBy(owner, { unhashed }), { file, key })).title).toBe(
      'Signed by a revoked key',
    );
  });

  test('cannot hide a key’s standing behind more keys than are looked up', async () => {
    const [owner, subkey] = [await Crafted.make(), await Crafted.make()];
    const decoys = Array.from({ length: 8 }, async () => {
      const decoy = await Crafted.make();
      const userId = decoy.userId(undefined, { keyExpirationTime: DAY_SECONDS });
      return joined(decoy.packet(), userId, decoy.signingSubkey(subkey));
    });
    await sandbox.services.keyserver.upload(await joined(owner.plain(), owner.revoke()));
    const key = asKey(await joined(...decoys, owner.plain(), owner.signingSubkey(subkey)));
    expect((await verify(await signedBy(subkey), { file, key })).title).toContain('Too many keys');
  });

  test('cannot shed a compromised mark by giving the stolen subkey a name of its own', async () => {
    const [owner, subkey] = [await Crafted.make(), await Crafted.make()];
    const claimant = new Claimant(sandbox.chain.client);
    const real = await joined(owner.plain(), owner.signingSubkey(subkey));
    const signature = await owner.statement({}, keyStatement(claimant.address));
    await sandbox.services.keyserver.upload(real);
    await claimant.attest({ fingerprint: owner.fingerprint, signature, key: real });
    await claimant.revoke(0, 'compromised');
    const key = asKey(await subkey.plain());
    expect((await verify(await signedBy(subkey), { file, key })).title).toBe(
      'Signed by a key marked compromised',
    );
  });
});
