import { readFileSync } from 'node:fs';
import { WizardPage } from './pages/WizardPage';
import { claimsOnChain, expectClaimOnChain } from './support/expectClaimOnChain';
import { expect, SIGNET, test } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

test('a claim by the keyserver, with the very commands that the page shows', async ({
  page,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  const fingerprint = await gpg.newKey();
  await sandbox.services.keyserver.publish(await gpg.export(fingerprint));

  await page.goto('/');
  await inspectScreen(page, 'welcome');
  await wizard.connectWallet();
  await wizard.sees('None yet.');
  await inspectScreen(page, 'connected');
  await wizard.button('Continue').click();

  await inspectScreen(page, 'fingerprint-empty');
  await wizard.listing.fill(await wizard.runCommand('--fingerprint'));
  await wizard.sees(`I control the GPG key with fingerprint: ${fingerprint}`);
  await wizard.button('Sign with Wallet').click();
  await wizard.sees('signature checks out');
  await expect(wizard.button('Continue')).toBeFocused();
  await inspectScreen(page, 'fingerprint-signed');
  await wizard.button('Continue').click();

  await wizard.sees('It was found on the keyserver');
  await expect(wizard.publicKey).toBeHidden();
  await wizard.button('Copy command').click();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe(
    `echo "I control the Ethereum address: ${wallet.address.toLowerCase()}" | gpg --clearsign --armor -u ${fingerprint}`,
  );
  await wizard.signedMessage.fill(await wizard.runCommand('--clearsign'));
  await wizard.sees('Verified: your key signed this address.');
  await inspectScreen(page, 'signature-verified');
  await wizard.button('Continue').click();

  await wizard.sees(/gas at .* gwei/);
  await expect(wizard.publishButton).toBeDisabled();
  await inspectScreen(page, 'review');
  const file = await wizard.download('Download');
  expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({
    version: 1,
    address: wallet.address,
    fingerprint,
  });
  const verified = await gpg.spawn(process.execPath, [SIGNET, 'verify', file, '--json']);
  expect(JSON.parse(verified.text)).toMatchObject({ verdict: 'verified' });

  await wizard.publish();
  await wizard.seesSuccess();
  await inspectScreen(page, 'done');
  const { userIds } = await expectClaimOnChain(sandbox, wallet.address, fingerprint);
  expect(userIds).toEqual(['Test Key <test@example.org>']);
});

test('the success screen downloads the file of the review, with no name that was kept back', async ({
  page,
  wizard,
  gpg,
  sandbox,
}) => {
  const fingerprint = await gpg.newKey();
  await gpg.run(['--quick-add-uid', fingerprint, 'Kept Back <private@example.org>']);
  await gpg.run(['--quick-set-primary-uid', fingerprint, 'Test Key <test@example.org>']);
  const read = (file: string) => ({ ...JSON.parse(readFileSync(file, 'utf8')), createdAt: 0 });
  await wizard.toReviewStep(fingerprint);
  await expect(page.getByRole('checkbox', { name: /Kept Back/ })).not.toBeChecked();
  const reviewed = read(await wizard.download('Download'));
  await wizard.publish();
  await wizard.seesSuccess();

  sandbox.services.setFault('keyserver', '500');
  await page.reload();
  const file = await wizard.download('Download the attestation file');
  await wizard.seesSuccess();
  expect(read(file)).toEqual(reviewed);
  const { text: listed } = await gpg.run(['--show-keys'], read(file).pgp.key);
  expect(listed.match(/<.*>/g)).toEqual(['<test@example.org>']);
  const verified = await gpg.spawn(process.execPath, [SIGNET, 'verify', file, '--json']);
  expect(JSON.parse(verified.text)).toMatchObject({ verdict: 'verified' });
});

test('a claim by a pasted key, which is never uploaded', async ({
  page,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  const fingerprint = await gpg.newKey(undefined, { algorithm: 'rsa3072' });
  const toKeyserver: string[] = [];
  page.on(
    'request',
    (request) =>
      request.url().startsWith(sandbox.servicesUrl) && toKeyserver.push(request.method()),
  );
  await wizard.claim(fingerprint, 'paste');
  await expectClaimOnChain(sandbox, wallet.address, fingerprint);
  expect(new Set(toKeyserver)).toEqual(new Set(['GET']));
});

test('the test wallet makes a claim with no wallet installed', async ({ page, gpg, sandbox }) => {
  const wizard = new WizardPage(page, gpg);
  const fingerprint = await gpg.newKey();
  await page.goto('/');
  await expect(page.getByRole('banner')).toContainText('Sandbox');
  await wizard.button('Use the test wallet').click();
  await wizard.button('Continue').click();
  await wizard.signFingerprint(fingerprint);
  await page.reload();
  await wizard.signAddress();
  await wizard.publish();
  await wizard.seesSuccess();
  await expectClaimOnChain(sandbox, sandbox.chain.accounts[0]!, fingerprint);
});

test('a second key is added beside the first', async ({ wizard, gpg, wallet, sandbox }) => {
  const [first, second] = [await gpg.newKey(), await gpg.newKey('Second <second@example.org>')];
  await wizard.claim(first);
  await wizard.button('Start another claim').click();
  await wizard.sees(first.slice(0, 8).replace(/^..../, '$& '));
  await wizard.button('Continue').click();
  await wizard.listing.fill(await wizard.runCommand('--fingerprint'));
  await expect(wizard.button('Sign with Wallet')).toBeDisabled();
  await wizard.page.getByRole('radio', { name: /second@example.org/ }).check();
  await inspectScreen(wizard.page, 'fingerprint-several');
  await wizard.button('Sign with Wallet').click();
  await wizard.button('Continue').click();
  await wizard.signAddress();
  await wizard.publish();
  await wizard.seesSuccess();
  await expectClaimOnChain(sandbox, wallet.address, first);
  await expectClaimOnChain(sandbox, wallet.address, second);
});

test('the same key again: nothing, then updateKey, then reattest', async ({
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  const fingerprint = await gpg.newKey(undefined, { algorithm: 'ed25519', usage: 'cert' });
  await gpg.run(['--quick-add-key', fingerprint, 'ed25519', 'sign']);
  await wizard.claim(fingerprint);
  const again = async () => {
    await wizard.button('Start another claim').click();
    await wizard.button('Continue').click();
    await wizard.signFingerprint(fingerprint);
    await wizard.signAddress();
  };
  const states = async () =>
    (await claimsOnChain(sandbox, wallet.address)).map(({ state }) => state);

  await again();
  await wizard.sees('Nothing has changed');
  await expect(wizard.publishButton).toBeHidden();

  await gpg.run(['--quick-set-expire', fingerprint, '5y']);
  await wizard.button('Back').click();
  await wizard.signAddress();
  await wizard.sees('only updates the stored copy');
  await wizard.sees('Moves the expiry from');
  await wizard.publish();
  await wizard.seesSuccess();
  expect(await states()).toEqual(['active']);
  await expectClaimOnChain(sandbox, wallet.address, fingerprint, { editedSinceSigning: true });

  await gpg.run(
    ['--command-fd', '0', '--edit-key', fingerprint],
    'key 1\nrevkey\ny\n2\n\ny\nsave\n',
  );
  await gpg.run(['--quick-add-key', fingerprint, 'ed25519', 'sign']);
  await again();
  await wizard.sees('This replaces your earlier claim');
  await wizard.publish();
  await wizard.seesSuccess();
  expect(await states()).toEqual(['replaced', 'active']);
  await expectClaimOnChain(sandbox, wallet.address, fingerprint);
  expect(wallet.transactions).toHaveLength(3);
});
