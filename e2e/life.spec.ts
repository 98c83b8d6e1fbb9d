import { REVOKE_ANSWERS } from '@/test/answerGpg';
import { ManagePage } from './pages/ManagePage';
import { ScryPage } from './pages/ScryPage';
import { claimsOnChain } from './support/expectClaimOnChain';
import { expect, test } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

test('a whole life: claim, proof, update, record, new key, compromise', async ({
  page,
  context,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  test.slow();
  const manage = new ManagePage(page, gpg);
  const scry = new ScryPage(await context.newPage(), gpg);
  const lookUp = () => scry.page.goto(`/eth/${wallet.address}`);
  const first = await gpg.newKey('Test Key <life@example.org>');

  await test.step('claim', async () => {
    await sandbox.services.keyserver.publish(await gpg.export(first));
    await wizard.claim(first, 'keyserver');
    await lookUp();
    await expect(scry.claims).toContainText('Verified claim');
  });

  await test.step('DNS proof', async () => {
    await page.getByRole('link', { name: 'Add a proof' }).click();
    await page.getByRole('radio', { name: 'DNS' }).check();
    await manage.field('Domain').fill('life.example');
    await manage.button('Check the proof').click();
    await manage.sees('The domain does not exist.');
    await expect(manage.text('--edit-key')).toBeHidden();

    const text = await page.getByRole('group', { name: 'Text to post' }).locator('pre').innerText();
    sandbox.proofs.dns.setName('life.example', { txt: [[text]] });
    await manage.button('Check the proof').click();
    await manage.sees('The keyserver does not show the change yet.');
    await inspectScreen(page, 'proofs-add');
    await manage.runCommand('--edit-key');
    await manage.runCommand('--send-keys');
    await manage.sees('The keyserver has the proof.');
    await lookUp();
    await scry.seesProof('DNS', 'Verified');
    await scry.sees('stored on chain is behind');
  });

  await test.step('stored copy updated', async () => {
    await page.getByRole('link', { name: 'Update the stored key' }).click();
    await manage.button('Back to your claims').click();
    await manage.sees('The stored copy of this key is out of date');
    await page.goBack();
    await manage.sees('Adds the proof dns:life.example?type=TXT');
    await manage.sees(/gas at .* gwei/);
    await inspectScreen(page, 'manage-update');
    await manage.publishUpdate();
    await lookUp();
    await scry.seesProof('DNS', 'Verified');
    await expect(scry.text('stored on chain is behind')).toBeHidden();
  });

  await test.step('records set', async () => {
    await manage.button('Records').click();
    await manage.fillRecord(1, 'security', 'security@example.org');
    await manage.button('Add a record').click();
    await manage.fillRecord(2, 'org.example.note', 'Hello');
    await inspectScreen(page, 'manage-records');
    const sent = wallet.transactions.length;
    await manage.saveRecords();
    expect(wallet.transactions).toHaveLength(sent + 1);
    await lookUp();
    await scry.sees('security@example.org');
    await scry.sees('org.example.note');
  });

  const second = await gpg.newKey('Next Key <next@example.org>');
  await test.step('key replaced', async () => {
    await sandbox.services.keyserver.publish(await gpg.export(second));
    await manage.button('Replace the key').click();
    await wizard.sees('will replace this one');
    await wizard.signFingerprint(second);
    await wizard.signAddress('keyserver');
    await wizard.publish();
    await wizard.seesSuccess();
    await lookUp();
    await expect(scry.claims.first()).toContainText('Next Key');
    await expect(scry.claims.first()).toContainText('Verified claim');
    await expect(scry.claims.first()).toContainText('security@example.org');
    await scry.sees('Replaced');
  });

  await test.step('revoked as compromised', async () => {
    await manage.open();
    await manage.sees('Ended');
    await inspectScreen(page, 'manage');
    await manage.button('Revoke').click();
    await page.getByRole('radio', { name: /Compromised/ }).check();
    await manage.sees(/gas at .* gwei/);
    await expect(manage.button('Revoke the claim')).toBeDisabled();
    await inspectScreen(page, 'manage-revoke');
    await manage.field('Type “compromised” to confirm').fill('compromised');
    await manage.button('Revoke the claim').click();

    await manage.runCommand('--gen-revoke', REVOKE_ANSWERS);
    await manage.runCommand('--import');
    await manage.runCommand('--send-keys');
    await manage.sees('The keyserver has the revocation.');
    await inspectScreen(page, 'manage-revoke-key');
    await lookUp();
    await scry.sees('Marked compromised');
    await expect(scry.greens).toHaveCount(0);
  });

  expect(await claimsOnChain(sandbox, wallet.address)).toMatchObject([
    { state: 'replaced' },
    { state: 'revoked', revokeReason: 'compromised' },
  ]);
});
