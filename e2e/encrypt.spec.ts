import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { keyStatement } from '@/lib/text/statements';
import type { Claimant } from '@/sandbox/samples/Claimant';
import type { Gpg } from '@/test/gpg';
import { test } from './pages/scryFixtures';
import { expect } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

async function claim(gpg: Gpg, owner: Claimant, algorithm: string) {
  const fingerprint = await gpg.newKey(algorithm, { algorithm });
  const signature = Buffer.from(await gpg.clearsign(fingerprint, keyStatement(owner.address)));
  await owner.attest({ fingerprint, signature, key: await gpg.export(fingerprint) });
  return fingerprint;
}

test('gpg decrypts a message and a file, and neither leaves the browser', async ({
  context,
  page,
  scry,
  gpg,
  owner,
}) => {
  const fingerprint = await claim(gpg, owner, 'future-default');
  await page.goto(`/eth/${owner.address}`);
  await scry.seesResult('Verified claim');
  await page.waitForLoadState('networkidle');
  const requests: string[] = [];
  context.on('request', (request) => requests.push(request.url()));
  await page.getByText('Encrypt a message').click();
  await scry.sees(new RegExp(`Using the key ${fingerprint.match(/.{4}/g)!.join(' ')}`));
  await scry.sees('is under 7 days old');
  expect(requests, 'its code comes only now').not.toEqual([]);

  await scry.button('Encrypt').click();
  await scry.sees('There is nothing to encrypt yet');
  const text = 'Dear Zoë,\n\n- the door code is 4711.  ';
  await scry.field('Message to encrypt').fill(text);
  await scry.button('Encrypt').click();
  const result = page.getByRole('group', { name: 'Encrypted message' }).locator('pre');
  expect((await gpg.run(['--decrypt'], (await result.textContent())!)).text).toBe(text);
  await inspectScreen(page, 'scry-encrypted-message');
  await scry.field('Message to encrypt').press('x');
  await expect(result).toBeHidden();

  const buffer = randomBytes(3_000_001);
  await scry.button('Choose a file instead').click();
  await page
    .getByLabel('File to encrypt')
    .setInputFiles({ name: 'plans.pdf', mimeType: '', buffer });
  await scry.button('Encrypt').click();
  const downloading = page.waitForEvent('download');
  await scry.button('Download plans.pdf.gpg').click();
  const { stdout } = await gpg.run(['--decrypt'], readFileSync(await (await downloading).path()));
  expect(stdout.equals(buffer)).toBe(true);
  await inspectScreen(page, 'scry-encrypted-file');
  expect(requests.filter((url) => !/\/_next\/static\/|[?&]_rsc=/.test(url))).toEqual([]);
});

test('an /encrypt address opens the form, or says why there is none', async ({
  page,
  scry,
  gpg,
  owner,
  sandbox,
}) => {
  const fingerprint = await claim(gpg, owner, 'default');
  await page.goto(`/pgp/${fingerprint}/encrypt`);
  await expect(scry.field('Message to encrypt')).toBeFocused();
  await page.keyboard.type('To RSA');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  const result = page.getByRole('group', { name: 'Encrypted message' }).locator('pre');
  expect((await gpg.run(['--decrypt'], (await result.textContent())!)).text).toBe('To RSA');

  sandbox.services.setFault('keyserver', '500');
  await page.goto(`/#/eth/${owner.address}/encrypt`);
  await scry.sees('could not be asked whether the key is revoked');
  await expect(scry.field('Message to encrypt')).toBeHidden();
  sandbox.services.setFault('keyserver');

  await gpg.revoke(fingerprint);
  await sandbox.services.keyserver.publish(await gpg.export(fingerprint));
  await scry.button('Ask again').click();
  await scry.sees(/no longer holds\. The key was revoked/);
  await expect(scry.field('Message to encrypt')).toBeHidden();

  await page.goto(`/pgp/${await claim(gpg, owner, 'ed25519')}/encrypt`);
  await scry.sees('has no encryption subkey');
  await inspectScreen(page, 'scry-encrypt-refused');
});
