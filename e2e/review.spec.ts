import { describeKeys } from '@/lib/pgp/describeKeys';
import { ManagePage } from './pages/ManagePage';
import { expectClaimOnChain } from './support/expectClaimOnChain';
import { expect, test } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

test('the person picks the user IDs, and only those go on chain', async ({
  page,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  const [work, home] = [
    'Test Key <work@example.org>',
    'Test <b>Key</b> \u202e (a very long comment that will not fit on one line of a phone) <home@example.org>',
  ];
  const fingerprint = await gpg.newKey(work);
  await gpg.run([
    '--edit-key',
    fingerprint,
    'notation proof@thurin.id=dns:example.org?type=TXT',
    'save',
  ]);
  await gpg.run(['--quick-add-uid', fingerprint, home]);
  await wizard.toReviewStep(fingerprint);

  const choice = (email: string) => page.getByRole('checkbox', { name: email });
  await expect(choice('work@example.org')).toBeChecked();
  await expect(choice('home@example.org')).not.toBeChecked();
  await wizard.sees('Test <b>Key</b> <U+202E>');
  await wizard.consent.check();

  await choice('work@example.org').uncheck();
  await expect(wizard.publishButton).toBeHidden();
  await choice('home@example.org').check();
  await wizard.sees('leaves these proofs out');
  await expect(wizard.consent).not.toBeChecked();
  await wizard.sees(/gas at .* gwei/);
  await inspectScreen(page, 'review-user-ids');
  const listed = await page.locator('tbody tr:not(.muted) td:nth-child(2)').allInnerTexts();

  await wizard.publish();
  await wizard.seesSuccess();
  const { key, signature, userIds } = await expectClaimOnChain(
    sandbox,
    wallet.address,
    fingerprint,
  );
  expect(userIds).toEqual([home]);
  expect(listed.reduce((sum, bytes) => sum + Number(bytes), 0)).toBe(key.length + signature.length);
});

test('the shown commands keep every email off the chain', async ({
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  const fingerprint = await gpg.newKey('Test Key <private@example.org>');
  await wizard.toSignatureStep(fingerprint);
  const command = `echo "I control the Ethereum address: ${wallet.address.toLowerCase()}"`;
  await wizard.signedMessage.fill(
    await gpg.shell(`${command} | gpg --clearsign -u private@example.org`),
  );
  await wizard.publicKey.fill(await wizard.runCommand(/^gpg --armor --export/));
  await wizard.button('Continue').click();

  await wizard.sees('has private@example.org inside its signature');
  await wizard.text('Publish without an email').click();
  const name = `O'Brien "$(touch x)"`;
  await wizard.field('Name to publish').fill(name);
  await wizard.runCommand('--quick-add-uid');
  // Signed after the new user ID, since plain OpenPGP.js wants its self-signature to be the older.
  const signedAgain = await wizard.runCommand('--clearsign');
  const exported = await wizard.runCommand('--armor --export');
  await wizard.button('go back one step').click();
  await wizard.signedMessage.fill(signedAgain);
  await wizard.publicKey.fill(exported);
  await wizard.button('Continue').click();
  await wizard.publish();
  await wizard.seesSuccess();

  const { key, signature, userIds } = await expectClaimOnChain(
    sandbox,
    wallet.address,
    fingerprint,
  );
  expect(userIds).toEqual([name]);
  expect(Buffer.concat([key, signature]).toString('latin1')).not.toContain('example.org');
});

test('the person picks the subkeys, and an update keeps to that choice', async ({
  page,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  const fingerprint = await gpg.newKey();
  await gpg.run(['--quick-add-key', fingerprint, 'ed25519', 'auth']);
  const encryption = page.getByRole('checkbox', { name: 'Encryption subkey' });
  const authentication = page.getByRole('checkbox', { name: 'Authentication subkey' });
  async function storedUsages() {
    const options = { editedSinceSigning: true };
    const { key } = await expectClaimOnChain(sandbox, wallet.address, fingerprint, options);
    return (await describeKeys(key, new Date()))[0]!.subkeys.flatMap(({ usage }) => usage);
  }

  await wizard.toReviewStep(fingerprint);
  await expect(encryption).toHaveAccessibleName(/encrypt messages.*\d+ bytes · [\d.]+ ETH · .*\$/);
  await expect(authentication).toHaveAccessibleName(/SSH.*\d+ bytes · [\d.]+ ETH · .*\$/);
  await expect(encryption).toBeChecked();
  await expect(authentication).not.toBeChecked();
  await wizard.consent.check();
  await encryption.uncheck();
  await expect(wizard.consent).not.toBeChecked();
  await authentication.check();
  await page.reload();
  await expect(encryption).not.toBeChecked();
  await wizard.sees(/gas at .* gwei/);
  await inspectScreen(page, 'review-subkeys');
  await wizard.publish();
  await wizard.seesSuccess();
  expect(await storedUsages()).toEqual(['authenticate']);

  const manage = new ManagePage(page, gpg);
  await manage.open();
  await manage.button('Update the stored key').click();
  await gpg.run(['--quick-set-expire', fingerprint, '5y']);
  await wizard.publicKey.fill(await gpg.shell(`gpg --armor --export ${fingerprint}`));
  await manage.sees('Moves the expiry');
  await expect(authentication).toBeChecked();
  await expect(encryption).not.toBeChecked();
  await manage.publishUpdate();
  expect(await storedUsages()).toEqual(['authenticate']);

  await manage.button('Update the stored key').click();
  await wizard.publicKey.fill(await gpg.shell(`gpg --armor --export ${fingerprint}`));
  await encryption.check();
  await authentication.uncheck();
  await manage.sees('Adds the subkey');
  await manage.sees('Ends SSH logins, by dropping the subkey');
  await manage.sees(/gas at .* gwei/);
  await inspectScreen(page, 'manage-subkeys');
  await manage.publishUpdate();
  expect(await storedUsages()).toEqual(['encrypt']);
});
