import { caseText } from '@/test/cases';
import { bytesOfMail, multipart, part, signedPart, signPart } from '@/test/mail';
import { VerifyPage } from './pages/VerifyPage';
import { expect, test } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';
import { watchScripts } from './support/scriptWeight';

test('checks a mail, chosen or pasted, and loads the MIME library only then', async ({
  page,
  context,
  gpg,
  sandbox,
}) => {
  const verify = new VerifyPage(page, gpg);
  const fingerprint = await gpg.newKey('Ann <mail@example.org>');
  await sandbox.services.keyserver.publish(await gpg.export(fingerprint));
  const content = part(
    Buffer.from('Grüße from room 5.', 'latin1'),
    '8bit',
    'text/plain; charset=iso-8859-1',
  );
  const signed = signedPart(content, await signPart(gpg, fingerprint, content));
  const scripts = watchScripts(context);
  const hasMimeLibrary = async () =>
    (await scripts.sources()).some((source) => source.includes('maxNestingDepth'));

  await page.goto('/verify');
  const message = await gpg.clearsign(fingerprint, 'Grüße from room 5.');
  await verify.check(message, 'Good signature');
  expect(await hasMimeLibrary()).toBe(false);

  await verify.checkChosen(bytesOfMail(signed), 'Good signature');
  await expect(verify.signedText).toHaveText('Grüße from room 5.');
  await verify.sees('The mail’s headers');
  expect(await hasMimeLibrary()).toBe(true);
  await inspectScreen(page, 'verify-mail');

  const inline = part(message, 'base64');
  await verify.check(String(bytesOfMail(inline)), 'Good signature');
  const withFooter = multipart('mixed', [inline, part('Pay the list too.', '8bit')]);
  await verify.check(String(bytesOfMail(withFooter)), 'Part of what you pasted is not signed');
  await expect(verify.signedText).toHaveText('Grüße from room 5.');
  await verify.checkChosen(bytesOfMail(signed.replace('room 5', 'room 6')), 'Bad signature');
});

test('checks a file made with gpg --sign, within the limit', async ({ page, gpg, sandbox }) => {
  const verify = new VerifyPage(page, gpg);
  const fingerprint = await gpg.newKey('Ann <packed@example.org>');
  await sandbox.services.keyserver.publish(await gpg.export(fingerprint));
  const sign = async (data: string | Buffer, packing: string) =>
    (await gpg.run(['--sign', '--compress-algo', packing, '-u', fingerprint], data)).stdout;

  await page.goto('/verify');
  for (const packing of ['zip', 'zlib', 'bzip2']) {
    await verify.checkChosen(await sign(`Packed with ${packing}`, packing), 'Good signature');
    await expect(verify.signedText).toHaveText(`Packed with ${packing}`);
  }
  await inspectScreen(page, 'verify-packed');

  await verify.choose(await sign(Buffer.alloc(17 * 2 ** 20), 'zlib'));
  await verify.button('Verify').click();
  await expect(verify.paste).toHaveAccessibleDescription(/unpacks to more than 16 MiB/);
});

test('the wizard refuses a version 5 listing before the wallet signs', async ({ wizard }) => {
  await wizard.toFingerprintStep();
  await wizard.listing.fill(caseText('signed/v5-list-keys.txt'));
  await wizard.sees('a version 5 key');
  await wizard.sees('--quick-gen-key');
  await expect(wizard.button('Sign with Wallet')).toBeDisabled();
  await inspectScreen(wizard.page, 'version-5-listing');
});
