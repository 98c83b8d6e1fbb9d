import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { test } from './pages/scryFixtures';
import { expect } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

test('thurin.id’s addresses lead to the claim, as routes and when pasted', async ({
  page,
  scry,
  owner,
  key,
  sandbox,
}) => {
  await owner.attest(await key.payloadFor(owner.address));
  await sandbox.ens.register('bücher.eth', owner.address);
  await sandbox.ens.setText('bücher.eth', 'id.thurin', 'ab12 cd34 ef'.repeat(4));
  const paths = [
    `/eth/${owner.address}/claims`,
    `/#/pgp/${key.fingerprint}/encrypt`,
    '/ens/bücher.eth/records',
  ];
  for (const path of paths) {
    await page.goto(path);
    await scry.seesResult('Verified claim');
  }
  await scry.search('https://thurin.id/#/ens/b%C3%BCcher.eth/claims');
  await scry.seesResult('Verified claim');
  await scry.sees(/id\.thurin record of bücher\.eth names another key/);
  await inspectScreen(page, 'scry-other-ens-key');
});

test('gpg imports a claimed key from each .asc route', async ({
  app,
  request,
  gpg,
  owner,
  key,
  sandbox,
}) => {
  await owner.attest(await key.payloadFor(owner.address));
  await sandbox.ens.register('zoë.eth', owner.address);
  for (const path of [`eth/${owner.address}`, 'ens/zo%C3%AB.eth', `pgp/${key.fingerprint}`]) {
    const listing = await gpg.shell(`curl -fsS ${app}/${path}.asc | gpg --show-keys --with-colons`);
    expect(listing).toContain(key.fingerprint);
  }
  expect((await request.get(`/pgp/${key.fingerprint}.asc?op=index`)).headers()).toMatchObject({
    'content-type': 'application/pgp-keys',
    'access-control-allow-origin': '*',
    'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  });
  const statuses = {
    'ens/nobody.eth': 404,
    'pgp/ABCD1234': 400,
    [`eth/0x${'ab'.repeat(32)}`]: 400,
  };
  for (const [path, status] of Object.entries(statuses)) {
    expect((await request.get(`/${path}.asc`)).status(), path).toBe(status);
  }
});

test('gpg goes on to its next keyserver to search by email', async ({
  app,
  gpg,
  key,
  owner,
  sandbox,
}) => {
  await sandbox.services.keyserver.publish(key.publicKey);
  const urls = [app, sandbox.servicesUrl];
  const servers = urls.map((url) => `keyserver ${url.replace('http', 'hkp')}\n`);
  appendFileSync(join(gpg.home, 'dirmngr.conf'), servers.join(''));
  const search = ['--batch', '--with-colons', '--search-keys', `<${owner.address}@example.org>`];
  const { text, stderr } = await gpg.spawn('gpg', search);
  expect(text, stderr).toContain(key.fingerprint);
});

test('an email address is found through the keyserver, or its domain after a click', async ({
  context,
  page,
  scry,
  owner,
  sandbox,
}) => {
  const email = `${owner.address.toLowerCase()}@mail.example`;
  const key = await SampleKey.create('Wil', email);
  await owner.attest(await key.payloadFor(owner.address));
  sandbox.wkd.publish(email, key.publicKey);
  const asked: string[] = [];
  context.on('request', (request) => asked.push(request.url()));

  await scry.search(email);
  await scry.seesResult('Nothing found');
  await inspectScreen(page, 'scry-email-waits');
  expect(asked.filter((url) => url.includes('.well-known'))).toEqual([]);
  await scry.button('Ask mail.example').click();
  await scry.seesResult('Verified claim');
  await scry.sees('in its Web Key Directory');
  await scry.sees('does not vouch for any email address');
  await inspectScreen(page, 'scry-email-found');

  await sandbox.services.keyserver.publish(key.publicKey);
  await page.reload();
  await scry.seesResult('Verified claim');
  await scry.sees('Found on the keyserver');
});
