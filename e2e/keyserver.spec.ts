import { expect, test } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

const OUTAGES = [
  ['429', 'is rate-limiting'],
  ['500', 'is down'],
  ['html', 'is down'],
  ['drop', 'is down'],
  ['silence', 'did not answer within 5 seconds'],
] as const;

test('each outage is named, and opens the Public key field', async ({
  page,
  wizard,
  gpg,
  sandbox,
}) => {
  const fingerprint = await gpg.newKey();
  await sandbox.services.keyserver.publish(await gpg.export(fingerprint));
  await wizard.toSignatureStep(fingerprint);
  for (const [fault, words] of OUTAGES) {
    sandbox.services.setFault('keyserver', fault);
    await page.reload();
    await wizard.sees(words);
    await expect(wizard.publicKey).toBeVisible();
  }
  sandbox.services.setFault('keyserver', '500');
  await wizard.signAddress('paste');
  await wizard.sees('cannot see whether this key was revoked');
  sandbox.services.setFault('keyserver');
  await wizard.button('Ask the keyserver again').click();
  await expect(wizard.text('cannot see whether')).toBeHidden();
});

test('a missing key is uploaded by the shown command, and served once confirmed', async ({
  page,
  wizard,
  gpg,
}) => {
  await wizard.toSignatureStep(await gpg.newKey('New <new@example.org>'));
  await wizard.sees('does not have this key');
  const [signature] = await wizard.signThenExport();
  await wizard.signedMessage.fill(signature);
  await wizard.sees('Signet needs your public key, below');
  await wizard.text('Or put it on the keyserver').click();
  await inspectScreen(page, 'signature-key-missing');
  const printed = await wizard.runCommand('curl -T');
  await wizard.button('Ask the keyserver again').click();
  await wizard.sees('has no user ID');
  await fetch(/http:\S+\/verify\/\S+/.exec(printed)![0]);
  await wizard.button('Ask the keyserver again').click();
  await wizard.sees('Verified: your key signed this address.');
});

test('a copy that lacks the signing subkey is named', async ({ wizard, gpg, sandbox }) => {
  const fingerprint = await gpg.newKey();
  await sandbox.services.keyserver.publish(await gpg.export(fingerprint));
  await gpg.run(['--quick-add-key', fingerprint, 'ed25519', 'sign']);
  await wizard.toSignatureStep(fingerprint);
  await wizard.signedMessage.fill(await wizard.runCommand('--clearsign'));
  await wizard.sees('lacks the signing subkey');
  await wizard.publicKey.fill(await wizard.runCommand('--armor --export'));
  await wizard.sees('Verified: your key signed this address.');
});

test('a copy that looks expired is named, and a fresh export mends it', async ({
  wizard,
  gpg,
  sandbox,
}) => {
  const options = ['--faked-system-time', '20200101T000000'];
  const fingerprint = await gpg.newKey(undefined, { expiry: '1y', options });
  await sandbox.services.keyserver.publish(await gpg.export(fingerprint));
  await gpg.run(['--quick-set-expire', fingerprint, '30d']);
  await wizard.toSignatureStep(fingerprint);
  await wizard.sees('has expired. Yours may be newer.');
  await wizard.signAddress('paste');
  await wizard.sees(/The key expires on/);
  await expect(wizard.page.getByRole('group', { name: 'for all to see' })).toContainText(
    '--send-keys',
  );
  await wizard.publish();
  await wizard.seesSuccess();
});

test('a revocation on the keyserver stops the claim, whatever is pasted', async ({
  page,
  wizard,
  gpg,
  sandbox,
}) => {
  const fingerprint = await gpg.newKey();
  await wizard.toSignatureStep(fingerprint);
  await wizard.signAddress('paste');
  await gpg.revoke(fingerprint);
  await sandbox.services.keyserver.upload(await gpg.export(fingerprint));
  await page.reload();
  await wizard.sees('The key was revoked on');
  await expect(wizard.publishButton).toBeHidden();
  await wizard.button('Back').click();
  await wizard.sees('This key is revoked on');
  await expect(wizard.text('Checking the signature')).toBeHidden();
  await expect(wizard.button('Continue')).toBeDisabled();
  await inspectScreen(page, 'signature-revoked');
});

test('the Public key field opens at will, and takes a binary file', async ({
  wizard,
  gpg,
  sandbox,
}) => {
  const fingerprint = await gpg.newKey();
  await sandbox.services.keyserver.publish(await gpg.export(fingerprint));
  await wizard.toSignatureStep(fingerprint);
  await wizard.button('Paste the public key yourself').click();
  await wizard.chooseFile(wizard.publicKey, await gpg.export(fingerprint));
  await expect(wizard.publicKey).toHaveValue(/BEGIN PGP PUBLIC KEY BLOCK/);
  await wizard.signAddress('keyserver');
  await expect(wizard.publishButton).toBeVisible();
});
