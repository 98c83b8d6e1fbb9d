import { afterAll, beforeAll, expect, test } from 'vitest';
import { adviceFor } from '@/lib/claim/advice/adviceFor';
import { judgeClaim } from '@/lib/claim/judgeClaim';
import { findFingerprints } from '@/lib/paste/findFingerprints';
import { splitOffKey } from '@/lib/paste/splitOffKey';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { preparePayload } from '@/lib/publish/preparePayload';
import { OWNER as address } from '@/test/cases';
import { Gpg } from '@/test/gpg';
import * as commands from './gpgCommands';
import { quote } from './quote';

const gpg = new Gpg();
let fingerprint: string;

beforeAll(async () => {
  await gpg.shell(commands.newKey().sh);
  fingerprint = findFingerprints(await gpg.shell(commands.listFingerprints().sh)).keys[0]!
    .fingerprint;
});
afterAll(() => gpg.dispose());

const exported = (which = fingerprint) => gpg.shell(commands.exportKey(which).sh);

test('the commands for sh make a claim that verifies', async () => {
  const signature = await gpg.shell(commands.signStatement(address, fingerprint).sh);
  const judgement = await judgeClaim({
    address,
    signature,
    key: await exported(),
    now: new Date(),
  });
  expect(judgement).toMatchObject({ verdict: 'verified', fingerprint });
});

test('one command prints the signature and the key, or neither', async () => {
  const both = splitOffKey(await gpg.shell(commands.signAndExport(address, fingerprint).sh))!;
  expect(both.publicKey).toBe(await exported());
  const claim = { address, signature: both.signedMessage, key: both.publicKey, now: new Date() };
  expect(await judgeClaim(claim)).toMatchObject({ verdict: 'verified', fingerprint });

  const unfit = await gpg.newKey('Cannot sign', { algorithm: 'ed25519', usage: 'cert' });
  const failed = await gpg.spawn('sh', ['-c', commands.signAndExport(address, unfit).sh]);
  expect(failed).toMatchObject({ text: '', stderr: expect.stringContaining('Unusable') });
});

test('an email in the signature is listed, and its command leaves it out', async () => {
  const emailIn = async (command: string) => {
    const claim = { address, fingerprint, key: await exported(), now: new Date() };
    const prepared = await preparePayload({ ...claim, signature: await gpg.shell(command) });
    return prepared.ok ? prepared.emailInSignature : 'refused';
  };
  expect(await emailIn(commands.signStatement(address, 'you@example.org').sh)).toBe(
    'you@example.org',
  );
  expect(await emailIn(commands.signWithoutEmail(address, 'you@example.org').sh)).toBeUndefined();
});

test.each([`O'Neil "$(id)" \`id\` ; | & ! * \\`, '--help', 'Zoë 山田', '~ $HOME'])(
  'the name %j stays text in sh',
  async (name) => {
    await gpg.shell(commands.addNameOnlyUserId(fingerprint, name).sh);
    const [key] = await describeKeys(await exported(), new Date());
    expect(key!.userIds.map(({ text }) => text)).toContain(name);
  },
);

test('the advice for an expired key and subkey mends them', async () => {
  const options = ['--faked-system-time', '20200101T000000!'];
  const old = await gpg.newKey('Old', {
    algorithm: 'ed25519',
    usage: 'cert',
    expiry: '1y',
    options,
  });
  await gpg.run([...options, '--quick-add-key', old, 'ed25519', 'sign', '1y']);
  const signature = await gpg.shell(commands.signStatement(address, old, options).sh);
  const judge = async () =>
    judgeClaim({ address, signature, key: await exported(old), now: new Date() });
  const before = await judge();
  expect(before.verdict).toBe('key-expired');
  for (const { sh } of adviceFor(before, { address }).commands!) await gpg.shell(sh);
  expect((await judge()).verdict).toBe('verified');
});

test.each([
  ['Ann Lee', `"Ann Lee"`, `"Ann Lee"`],
  [`O'Neil ’ $x`, `'O''Neil ’’ $x'`, `"O'Neil ’ $x"`],
  ['a & b\\', `'a & b\\'`, `"a & b\\\\"`],
  ['%PATH% "x" & y', `'%PATH% ''x'' & y'`, `^"^%^PATH^%^ \\^"x\\^" ^& y^"`],
  ['a\nb', `"a b"`, `"a b"`],
])('%j is quoted for Windows', (text, powershell, cmd) => {
  expect([quote('powershell', text), quote('cmd', text)]).toEqual([powershell, cmd]);
});

test('cmd.exe signs no quote marks, and PowerShell pipes no binary', () => {
  expect(commands.signStatement(address, 'F').cmd).toBe(
    `echo I control the Ethereum address: ${address.toLowerCase()} | gpg --clearsign --armor -u F`,
  );
  expect(commands.signAndExport(address, 'F').cmd).toMatch(
    /^echo I [^"]* -u F && gpg --armor --export F$/,
  );
  expect(commands.uploadKey('F', 'https://keys.example/')).toMatchObject({
    sh: 'gpg --export F | curl -T - https://keys.example',
    powershell: 'gpg --armor --export F | curl.exe -T - https://keys.example',
  });
});

test.each([
  ['https://keys.example', 'hkps://keys.example'],
  ['http://127.0.0.1:3002/', 'hkp://127.0.0.1:3002'],
  ['http://keys.example', 'hkp://keys.example:80'],
])('%s is %s to gpg', (url, server) => {
  expect(commands.sendKey('F', url).sh).toBe(`gpg --keyserver ${server} --send-keys F`);
});
