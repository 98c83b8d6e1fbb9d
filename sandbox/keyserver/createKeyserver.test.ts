import { generateKey, readKey } from 'openpgp';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { startServices } from '@/sandbox/services/startServices';
import { Gpg } from '@/test/gpg';

const { url, keyserver, stop } = await startServices();
const hkp = ['--keyserver', url.replace('http', 'hkp')];
const gpg = new Gpg();
afterAll(() => Promise.all([stop(), gpg.dispose()]));

const lookup = (path: string) => fetch(`${url}/vks/v1/${path}`);
const served = async (fingerprint: string) =>
  readKey({ armoredKey: await (await lookup(`by-fingerprint/${fingerprint}`)).text() });
const publish = async (fingerprint: string) => keyserver.publish(await gpg.export(fingerprint));
const post = (path: string, body: unknown) =>
  fetch(`${url}/vks/v1/${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });

test('curl -T - uploads, and the user ID is withheld until its link is opened', async () => {
  const fingerprint = await gpg.newKey('Curl <curl@example.org>');
  const receipt = await gpg.shell(`gpg --export ${fingerprint} | curl -sT - ${url}`);
  expect((await served(fingerprint)).getUserIDs()).toEqual([]);
  expect((await lookup('by-email/curl%40example.org')).status).toBe(404);
  await fetch(/http\S+/.exec(receipt)![0]);
  expect((await served(fingerprint)).getUserIDs()).toEqual(['Curl <curl@example.org>']);
  expect(await (await lookup('by-email/curl%40example.org')).text()).toContain('Comment: Curl <');
});

test('gpg sends, searches, receives and learns of a revocation', async () => {
  const fingerprint = await gpg.newKey('Send <send@example.org>');
  await gpg.run([...hkp, '--send-keys', fingerprint]);
  const link = /href="([^"]+)">Confirm send@/.exec(await (await fetch(url)).text())![1];
  await fetch(url + link);

  const reader = new Gpg();
  onTestFinished(() => reader.dispose());
  const found = await reader.run([...hkp, '--with-colons', '--search-keys', 'send@example.org']);
  expect(found.text).toContain(`pub:${fingerprint}:22:`);
  await reader.run([...hkp, '--recv-keys', fingerprint]);
  expect(await reader.shell('gpg --list-keys')).toContain('Send <send@example.org>');

  const unrevoked = await gpg.export(fingerprint);
  await gpg.revoke(fingerprint);
  await gpg.run([...hkp, '--send-keys', fingerprint]);
  await keyserver.upload(unrevoked);
  const key = await served(fingerprint);
  expect([await key.isRevoked(), key.getUserIDs()]).toEqual([true, []]);
  expect((await lookup('by-email/send%40example.org')).status).toBe(404);
});

test('merges uploads, old self-signatures included', async () => {
  const options = ['--faked-system-time', '20240101T000000'];
  const fingerprint = await gpg.newKey('Merge <merge@example.org>', { options, expiry: 'never' });
  const old = await gpg.export(fingerprint);
  await publish(fingerprint);
  await gpg.run(['--edit-key', fingerprint, 'notation proof@thurin.id=dns:example.org', 'save']);
  await keyserver.upload(await gpg.export(fingerprint));
  await keyserver.upload(old);
  const { selfCertifications } = (await served(fingerprint)).users[0]!;
  expect(selfCertifications.map(({ rawNotations }) => rawNotations.length)).toEqual([0, 1]);
});

test('drops name-only and revoked user IDs, and certifications by others', async () => {
  const fingerprint = await gpg.newKey('Kept <kept@example.org>');
  for (const userId of ['Name Only', 'gone@example.org']) {
    await gpg.run(['--quick-add-uid', fingerprint, userId]);
  }
  await gpg.run(['-u', await gpg.newKey('Friend'), '--quick-sign-key', fingerprint]);
  await publish(fingerprint);
  expect((await served(fingerprint)).users).toHaveLength(2);
  await gpg.run(['--quick-revoke-uid', fingerprint, 'gone@example.org']);
  await publish(fingerprint);
  expect((await served(fingerprint)).users).toMatchObject([
    { userID: { email: 'kept@example.org' }, otherCertifications: [] },
  ]);
});

test('an address belongs to one key at a time', async () => {
  const first = await gpg.newKey('First <moved@example.org>');
  await publish(first);
  await publish(await gpg.newKey('Second <moved@example.org>'));
  expect((await served(first)).getUserIDs()).toEqual([]);
  expect(await (await lookup('by-email/moved%40example.org')).text()).toContain('Second');
});

test('finds a key by its signing subkey, but not by one that only encrypts', async () => {
  const fingerprint = await gpg.newKey('Sub <sub@example.org>');
  await gpg.run(['--quick-add-key', fingerprint, 'ed25519', 'sign']);
  await publish(fingerprint);
  const { subkeys } = await served(fingerprint);
  const [encrypting, signing] = subkeys.map((subkey) => subkey.getFingerprint().toUpperCase());
  expect((await served(signing!)).getFingerprint().toUpperCase()).toBe(fingerprint);
  expect((await lookup(`by-keyid/${signing!.slice(-16)}`)).status).toBe(200);
  expect((await lookup(`by-fingerprint/${encrypting}`)).status).toBe(404);
  expect((await lookup(`by-fingerprint/${fingerprint.toLowerCase()}`)).status).toBe(404);
});

test('speaks the JSON upload and verify calls', async () => {
  const fingerprint = await gpg.newKey('Json <json@example.org>');
  const keytext = (await gpg.export(fingerprint)).toString('base64');
  const uploaded = await (await post('upload', { keytext })).json();
  expect(uploaded).toMatchObject({
    key_fpr: fingerprint,
    status: { 'json@example.org': 'unpublished' },
  });
  const addresses = ['json@example.org', 'stranger@example.org'];
  const asked = await (await post('request-verify', { token: uploaded.token, addresses })).json();
  expect(asked.status).toEqual({ 'json@example.org': 'pending' });
  expect((await post('request-verify', { token: 'wrong', addresses })).status).toBe(400);

  const second = await gpg.newKey('Second <second@example.org>');
  const both = await gpg.shell(`gpg --armor --export ${fingerprint} ${second}`);
  expect(await (await post('upload', { keytext: both })).json()).toEqual([fingerprint, second]);
});

test('refuses v6 keys, secret keys, nonsense and anything over 1 MiB', async () => {
  const userIDs = { email: 'six@example.org' };
  const v6 = await generateKey({ userIDs, type: 'curve25519', config: { v6Keys: true } });
  for (const [keytext, words] of [
    [v6.publicKey, 'OpenPGP v6 (RFC 9580) is not yet supported.'],
    [(await generateKey({ userIDs })).privateKey, 'secret keys'],
    ['hello', 'Parsing'],
  ]) {
    const response = await post('upload', { keytext });
    expect([response.status, (await response.json()).error]).toEqual([
      400,
      expect.stringContaining(words!),
    ]);
  }
  expect((await post('upload', { keytext: 'A'.repeat(2 ** 20) })).status).toBe(413);
});

test('lets other origins read lookups, errors included, but not uploads', async () => {
  const seen = (response: Response) => [
    response.status,
    response.headers.get('access-control-allow-origin'),
  ];
  expect(seen(await lookup(`by-keyid/${'A'.repeat(16)}`))).toEqual([404, '*']);
  expect(seen(await lookup('by-keyid/ABC'))).toEqual([400, '*']);
  expect(seen(await fetch(`${url}/pks/lookup?op=get&search=0xAB`))).toEqual([404, '*']);
  expect(seen(await post('upload', {}))).toEqual([400, null]);
});

test('an address stays text on the front page', async () => {
  const { publicKey } = await generateKey({ userIDs: { name: '"&x@example.org' } });
  await keyserver.upload(publicKey);
  expect(await (await fetch(url)).text()).toContain('Confirm &quot;&amp;x@example.org');
});
