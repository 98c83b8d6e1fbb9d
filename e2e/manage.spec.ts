import { bytesToHex, hexToBytes } from 'viem';
import { describeKeys } from '@/lib/pgp/describeKeys';
import { keyStatement } from '@/lib/text/statements';
import { registryCalls } from '@/sandbox/chain/registryCalls';
import { ManagePage } from './pages/ManagePage';
import { expect, test } from './support/fixtures';
import { newAccount } from './support/HeadlessWallet';
import { inspectScreen } from './support/inspectScreen';

test('a failing verdict blocks a new record, but no revocation and no clearing', async ({
  page,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  const manage = new ManagePage(page, gpg);
  const fingerprint = await gpg.newKey(undefined, { expiry: '30d' });
  await wizard.claim(fingerprint);
  await manage.open();
  await manage.sees('The key expires on');
  await manage.button('Records').click();
  await manage.fillRecord(1, 'no spaces', 'x');
  await expect(page.getByRole('combobox', { name: 'Name' })).toHaveAccessibleDescription(
    /only letters, digits/,
  );
  await manage.fillRecord(1, 'canary', 'alive on 2026-01-31');
  await page.reload();
  await expect(manage.field('Text')).toHaveValue('alive on 2026-01-31');
  // A refusal, and a reload of what the chain says, must not cost what was typed.
  wallet.refuseNext('eth_sendTransaction', -32603);
  await manage.button('Review the changes').click();
  await manage.sees(/gas at .* gwei/);
  await inspectScreen(page, 'manage-records-review');
  await manage.button('Publish the changes').click();
  await manage.button('My wallet sent nothing: go back').click();
  await manage.button('Edit').click();
  await manage.saveRecords();

  await gpg.revoke(fingerprint);
  await sandbox.services.keyserver.upload(await gpg.export(fingerprint));
  await page.reload();
  await manage.sees(/revoked, on the keyserver .* but the stored copy does not say so/);
  await inspectScreen(page, 'manage-ailing');
  await manage.button('Records').click();
  await manage.fillRecord(1, 'canary', 'alive on 2026-02-01');
  await manage.button('Review the changes').click();
  await manage.sees('The key was revoked on');
  await expect(manage.button('Publish the changes')).toBeDisabled();
  await manage.button('Edit').click();
  await manage.button('Clear this record').click();
  await manage.saveRecords();

  await manage.button('Update the stored key').click();
  await manage.sees('Stores the revocation of the key');
  await manage.publishUpdate();
  const registry = registryCalls(sandbox.chain.client, wallet.address);
  const [stored] = await describeKeys(
    hexToBytes(await registry.read('keyBytes', wallet.address, 0n)),
    new Date(),
  );
  expect(stored).toMatchObject({ fingerprint, revoked: true });
  expect(await registry.read('recordsOf', wallet.address, 0n)).toEqual([[], []]);

  await manage.button('Revoke').click();
  await manage.button('Revoke the claim').click();
  await manage.button('Mark as compromised').click();
  await manage.field('Type “compromised” to confirm').fill('compromised');
  await expect(manage.heading('Mark this key as compromised')).toBeVisible();
  await manage.button('Mark as compromised').click();
  await manage.sees('The keyserver has the revocation.');
  expect(await registry.read('keyStatus', wallet.address, `0x${fingerprint}`)).toBe('compromised');

  await wallet.useAccount(newAccount());
  await page.getByRole('link', { name: 'Claim', exact: true }).click();
  await wizard.button('Continue').click();
  await wizard.listing.fill(fingerprint);
  await wizard.sees('has marked it compromised');
  await wizard.button('Sign with Wallet').click();
  await wizard.button('Continue').click();
  await wizard.sees('This key is revoked on');
  await expect(wizard.button('Continue')).toBeDisabled();
});

test('removing a proof ends with an update, which warns of the loss', async ({
  page,
  wizard,
  gpg,
  sandbox,
}) => {
  const manage = new ManagePage(page, gpg);
  const fingerprint = await gpg.newKey('Test Key <remove@example.org>');
  await gpg.run(['--edit-key', fingerprint, 'notation proof@ariadne.id=dns:old.example', 'save']);
  await sandbox.services.keyserver.publish(await gpg.export(fingerprint));
  await wizard.claim(fingerprint, 'keyserver');

  await page.goto('/proofs');
  await manage.sees('remove@example.org');
  await inspectScreen(page, 'proofs-which-key');
  await manage.button('Use this key').click();
  await manage.button('How to remove it').click();
  await manage.sees('Delete the TXT record.');
  await inspectScreen(page, 'proofs-remove');
  await manage.runCommand('--edit-key', ['y']);
  await manage.runCommand('--send-keys');
  await manage.sees('The keyserver no longer shows the proof.');
  await page.getByRole('link', { name: 'Update the stored key' }).click();
  await manage.sees('This update takes something away.');
  await manage.sees('Drops the proof dns:old.example');
  await manage.publishUpdate();
  await manage.button('Update the stored key').click();
  await manage.sees('Nothing has changed');
  await manage.open();
  await expect(manage.heading('Your claims')).toBeVisible();
});

test('with no wallet and no claim, a cast’s short hash is completed', async ({
  page,
  gpg,
  sandbox,
}) => {
  const proofs = new ManagePage(page, gpg);
  const fingerprint = await gpg.newKey();
  await page.goto('/proofs');
  await proofs.field('gpg --fingerprint output').fill(await proofs.runCommand('--fingerprint'));
  await proofs.button('Use this key').click();
  await proofs.sees('This key has no claim yet');
  await page.getByRole('radio', { name: 'Farcaster' }).check();
  const text = await page.getByRole('group', { name: 'Text to post' }).locator('pre').innerText();
  const cast = sandbox.proofs.farcaster.addCast('builder', { text });
  await proofs.field('Link to it').fill(cast.slice(0, -32).replace('https://', ''));
  await proofs.button('Check the proof').click();
  await proofs.runCommand('--edit-key');
  const [key] = await describeKeys(await gpg.export(fingerprint), new Date());
  expect(key!.userIds[0]!.proofs).toEqual([cast]);
});

test('a second tab learns of a revocation, and a replacement that it ends is dropped', async ({
  page,
  context,
  wizard,
  gpg,
}) => {
  await wizard.claim(await gpg.newKey());
  const manage = new ManagePage(await context.newPage(), gpg);
  await manage.page.goto('/manage');
  await manage.button('Records').click();
  await manage.fillRecord(1, 'canary', 'alive on 2026-01-31');
  await manage.saveRecords();
  await manage.button('Replace the key').click();
  await manage.button('Keep both instead').click();
  await expect(manage.text('will replace this one')).toBeHidden();
  await manage.open();
  await manage.button('Replace the key').click();
  for (const tab of [wizard, manage]) await tab.sees('will replace this one');

  await manage.open();
  await manage.button('Revoke').click();
  await manage.button('Revoke the claim').click();
  await manage.sees('The claim is revoked.');
  await expect(page.getByText('will replace this one')).toBeHidden();

  await manage.button('Clear records').click();
  await manage.button('Clear this record').click();
  await manage.saveRecords();
  await expect(manage.button('Clear records')).toBeHidden();
});

test('a revoked user ID is stored with no self-signature, and an old copy is offered that update', async ({
  page,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  const manage = new ManagePage(page, gpg);
  const fingerprint = await gpg.newKey('Kept');
  await gpg.run(['--quick-add-uid', fingerprint, 'Gone']);
  await gpg.run(['--quick-add-key', fingerprint, 'ed25519', 'auth']);
  await gpg.run(['--quick-revoke-uid', fingerprint, 'Gone']);
  const registry = registryCalls(sandbox.chain.client, wallet.address);
  const signing = ['--detach-sign', '--textmode', '-u', fingerprint];
  const { stdout: signature } = await gpg.run(signing, keyStatement(wallet.address));
  const payload = [bytesToHex(signature), bytesToHex(await gpg.export(fingerprint))] as const;
  await sandbox.chain.client.impersonateAccount({ address: wallet.address });
  await registry.write('attest', `0x${fingerprint}`, ...payload);
  const storedKey = async () => hexToBytes(await registry.read('keyBytes', wallet.address, 0n));
  /** The classes of the signatures on "Gone", as gpg reads the stored bytes. */
  const signaturesOnGone = async () => {
    const { text } = await gpg.run(['--list-packets'], await storedKey());
    const part = text.split(/^:(?=user ID|public sub)/m).find((each) => each.includes('"Gone"'))!;
    return [...part.matchAll(/sigclass (\w+)/g)].map(([, type]) => type).sort();
  };
  expect(await signaturesOnGone()).toEqual(['0x13', '0x30']);

  await page.goto('/manage');
  await wizard.connectWallet();
  await manage.sees('thurin.id still shows');
  await manage.button('Update the stored key').click();
  await manage.sees('Stops thurin.id from showing the revoked user ID Gone');
  await manage.publishUpdate();
  expect(await signaturesOnGone()).toEqual(['0x30']);
  const [stored] = await describeKeys(await storedKey(), new Date());
  expect(stored!.subkeys.map(({ usage }) => usage[0]).sort()).toEqual(['authenticate', 'encrypt']);
  await manage.sees('Verified');
  await expect(manage.text('thurin.id still shows')).toBeHidden();
  await manage.button('Update the stored key').click();
  await manage.sees('Nothing has changed');
});
