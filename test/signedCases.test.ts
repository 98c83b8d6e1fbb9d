// Inputs that people really have, each of which once got a wrong answer.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readKey, readSignature, createMessage, verify as verifyPlainly } from 'openpgp';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { findFingerprints } from '@/lib/paste/findFingerprints';
import { preparePayload } from '@/lib/publish/preparePayload';
import { keyStatement } from '@/lib/text/statements';
import { isCuredByKey } from '@/lib/verify/advice/describeSignature';
import { startSandbox, type Sandbox } from '@/sandbox/startSandbox';
import { caseBytes, casePath, caseText } from './cases';
import { Gpg } from './gpg';
import { SIGNET, signet } from './signet';
import { verifyAsPage } from './verifyAsPage';

const ADDRESS = '0x2222222222222222222222222222222222222b3c';
const SIGNER = '19A2DCF07AA41080B43EFA316FC5A47C9513DD7C';
const DAY = '2026-12-24';
const GOOD = { title: 'Good signature', status: 'good', signer: SIGNER };

let sandbox: Sandbox;
beforeAll(async () => void (sandbox = await startSandbox()));
afterAll(() => sandbox.stop());

const chosen = (name: string) => caseBytes(`signed/${name}`);
/** As a text field leaves it. */
const pasted = (name: string) => caseText(`signed/${name}`).replaceAll('\r\n', '\n');
const verify = (paste: string | Uint8Array, { key = 'signer.asc', file = '' } = {}) =>
  verifyAsPage(
    sandbox,
    { paste, key: pasted(key), file: file ? new Blob([chosen(file)]) : undefined },
    new Date(DAY),
  );
const run = (command: string, name: string, ...options: string[]) =>
  signet([command, casePath(`signed/${name}`), '--at', DAY, ...options]);
async function verifyClaim(signature: string, key = 'signer.asc') {
  const files = [
    '--signature',
    casePath(`signed/${signature}`),
    '--key',
    casePath(`signed/${key}`),
  ];
  return (await signet(['verify', '--address', ADDRESS, ...files, '--at', DAY])).text;
}
const prepare = async (signature: string, key: string, fingerprint: string) => {
  const claim = { signature: chosen(signature), key: chosen(key), now: new Date(DAY) };
  const prepared = await preparePayload({ ...claim, address: ADDRESS, fingerprint });
  return prepared.ok ? prepared : expect.fail(JSON.stringify(prepared));
};

describe('wrong check bytes', () => {
  test('leave a commit good', async () => {
    expect(await verify(chosen('commit-digest-prefix.txt'))).toMatchObject(GOOD);
  });

  test('leave a changed commit bad', async () => {
    const bad = { title: 'Bad signature', status: 'bad', signer: undefined };
    expect(await verify(chosen('commit-digest-prefix-changed.txt'))).toMatchObject(bad);
    expect(await verify(pasted('commit-digest-prefix-changed.txt'))).toMatchObject(bad);
  });

  test('are mended in a stored statement, which plain OpenPGP.js then verifies', async () => {
    expect(await verifyClaim('statement-digest-prefix.asc')).toMatch(/^verified/);
    const { payload } = await prepare('statement-digest-prefix.asc', 'signer.asc', SIGNER);
    const { signatures } = await verifyPlainly({
      message: await createMessage({ text: keyStatement(ADDRESS) }),
      signature: await readSignature({ binarySignature: payload.signature }),
      verificationKeys: await readKey({ binaryKey: payload.key }),
      date: new Date(DAY),
    });
    expect(await signatures[0]!.verified).toBe(true);
  });
});

describe('a release with 11 signers', () => {
  test('is good by the last', async () => {
    expect(await verify(chosen('SHA256SUMS.asc'), { file: 'SHA256SUMS' })).toMatchObject(GOOD);
  });

  test('has all listed by inspect', async () => {
    const { text } = await run('inspect', 'SHA256SUMS.asc', '--json');
    const { signatures } = JSON.parse(text) as { signatures: { signer: string }[] };
    expect(signatures).toHaveLength(11);
    expect(signatures[10]!.signer).toBe(SIGNER);
  });
});

describe('mail', () => {
  test('in PGP/MIME is good, chosen, pasted, or as the file of its own signature', async () => {
    for (const shown of [
      await verify(chosen('mime.eml')),
      await verify(pasted('mime.eml')),
      await verify(chosen('mime-signature.asc'), { file: 'mime.eml' }),
    ]) {
      const signedText = 'The meeting moves to room 26434. Grüße, Ione Marsh';
      expect(shown).toMatchObject({ ...GOOD, kind: 'mail', signedText });
      expect(shown.words).toMatch(/headers.*are not signed/);
    }
  });

  test('in quoted-printable is good', async () => {
    expect(await verify(chosen('inline-qp.eml'))).toMatchObject({ ...GOOD, kind: 'mail' });
    expect(await verify(pasted('inline-qp.eml'))).toMatchObject(GOOD);
  });
});

describe('git', () => {
  test('tag -v is named, and not called unsigned', async () => {
    const { words } = await verify(pasted('tag-v.txt'));
    expect(words).toMatch(/"git tag -v".*leaves the signature out.*"git cat-file -p"/);
    expect(words).not.toContain('not signed');
  });

  test('a commit that lost its mixed line ends matches, with a warning', async () => {
    expect(await verify(chosen('commit-mixed-line-ends.txt'))).toMatchObject(GOOD);
    expect(await verify(pasted('commit-mixed-line-ends.txt'))).toMatchObject({
      title: 'What you pasted is not exactly what was signed',
      signer: SIGNER,
    });
  });

  test('a commit before a prompt matches, with a warning', async () => {
    expect(await verify(pasted('commit-then-prompt.txt'))).toMatchObject({
      title: 'Part of what you pasted is not signed',
      signedText: expect.stringMatching(/Start give\n$/),
    });
  });
});

describe('version 5', () => {
  test('a signing subkey is named, with both cures', async () => {
    expect(await verifyClaim('ed448-subkey-statement.asc', 'ed448-subkey-key.asc')).toMatch(
      /^unsupported\n.*Ed448 \(version 5\) subkey 8A3B4089034BBD76.*-u '\w{40}!'.*ed25519 sign/s,
    );
  });

  test('a listing gives no fingerprint to sign for', async () => {
    expect(await run('inspect', 'v5-list-keys.txt')).toMatchObject({
      status: 1,
      text: expect.stringContaining('a version 5 key'),
    });
    expect(findFingerprints(pasted('v5-list-keys.txt')).keys).toEqual([]);
  });

  test('a signature is named', async () => {
    expect((await run('inspect', 'v5-statement.asc')).text).toContain('a version 5 signature');
    expect((await verify(pasted('v5-statement.asc'))).title).toContain('a version 5 signature');
    expect(await verifyClaim('v5-statement.asc', 'v5-key.asc')).toContain('Ed448 (version 5)');
  });

  test('a key is said not to have been read', async () => {
    const { text } = await run('inspect', 'v5-key.asc');
    expect(text).toMatch(/Ed448 \(version 5\), made.*expiry, user IDs and subkeys were not read/s);
    expect(text).not.toMatch(/no expiry|validly self-signed/);
  });

  test('a Kyber subkey is named wherever it is left out', async () => {
    expect((await run('inspect', 'kyber-key.asc')).text).toMatch(/Kyber.*unsupported, left out/);
    expect((await run('trim', 'kyber-key.asc', '--armor')).stderr).toMatch(/Left out.*Kyber/);
    const fingerprint = '1116920D8B58838D90BAC0D54CFE1361DB99F620';
    const { leftOut } = await prepare('kyber-statement.asc', 'kyber-key.asc', fingerprint);
    expect(leftOut.map(({ label }) => label)).toEqual([
      'Unsupported subkey 4873EB85F5758DB2, Kyber (version 5)',
    ]);
  });
});

describe('the true cause is given for', () => {
  test('user IDs that disagree on expiry', async () => {
    const [statement, key] = ['two-expiries-statement.asc', 'two-expiries-key.asc'];
    expect(await verifyClaim(statement, key)).toMatch(
      /^key-expired\n.*disagree.*gpg shows 2036-01-01/,
    );
    const { words, finding } = await verify(pasted(statement), { key });
    expect(words).toMatch(/disagree.*2036-01-01, which gpg shows/);
    expect(words).not.toContain('copy');
    expect(isCuredByKey(finding!)).toBe(false);
  });

  test('a user ID in Latin-1', async () => {
    const [statement, key] = ['latin1-statement.asc', 'latin1-key.asc'];
    expect(await verifyClaim(statement, key)).toContain('not in UTF-8');
    const { words, finding } = await verify(pasted(statement), { key });
    expect(words).toContain('not in UTF-8');
    expect(words).not.toContain('keyserver');
    expect(isCuredByKey(finding!)).toBe(false);
  });

  test('a critical notation', async () => {
    expect(await verifyClaim('critical-notation.asc')).toMatch(
      /^unsupported\n.*critical notation \S+@.*--no-options/s,
    );
    expect((await verify(pasted('critical-notation.asc'))).words).toMatch(
      /^Could not check.*critical notation/,
    );
  });

  test('a statement in UTF-16', async () => {
    expect(await verifyClaim('utf16-statement.asc')).toMatch(/^unreadable\n.*is in UTF-16/);
    expect(await verify(chosen('utf16-statement.asc'))).toMatchObject(GOOD);
    expect((await verify(pasted('utf16-statement.asc'))).words).toContain('not written in UTF-8');
  });

  test('an empty key block', async () => {
    expect(await verifyClaim('statement.asc', 'empty-block.asc')).toContain('holds no key');
    const { words } = await verify(pasted('statement.asc'), { key: 'empty-block.asc' });
    expect(words).toContain('holds no key');
  });

  test('an expired subkey whose primary key is offline, and the cure works there', async () => {
    const [here, there] = [new Gpg(), new Gpg()];
    onTestFinished(async () => void (await Promise.all([here.dispose(), there.dispose()])));
    Object.assign(here.env, sandbox.env);
    const options = ['--faked-system-time', '20200101T000000!'];
    const made = { algorithm: 'ed25519', usage: 'cert', expiry: 'never', options };
    const fingerprint = await here.newKey(undefined, made);
    const folder = join(here.home, 'private-keys-v1.d');
    const [primaryFile] = readdirSync(folder);
    await here.run([...options, '--quick-add-key', fingerprint, 'ed25519', 'sign', '1y']);
    await there.run(['--import'], (await here.run(['--export-secret-keys'])).stdout);
    rmSync(join(folder, primaryFile!));
    async function doctor() {
      const { text } = await here.spawn(process.execPath, [SIGNET, 'doctor', '--json']);
      const { checks, next } = JSON.parse(text) as { checks: object[]; next: string };
      return { ...checks[1], next };
    }

    const before = await doctor();
    const message = expect.stringContaining('on the computer that has the primary key') as string;
    expect(before).toMatchObject({ status: 'todo', message });
    await there.shell(before.next);
    await here.run(['--import'], await there.export(fingerprint));
    expect(await doctor()).toMatchObject({ status: 'ok' });
  });
});
