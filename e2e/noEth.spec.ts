import { registryCalls } from '@/sandbox/chain/registryCalls';
import { ManagePage } from './pages/ManagePage';
import { claimsOnChain, expectClaimOnChain } from './support/expectClaimOnChain';
import { expect, test } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';
import { openSponsor } from './support/openSponsor';

test('an account that never holds ETH claims, updates, sets records, replaces and revokes', async ({
  browser,
  page,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  test.slow();
  await wallet.setBalance('0');
  const manage = new ManagePage(page, gpg);
  const { elsewhere, sponsor, payer } = await openSponsor(browser, sandbox, gpg);
  const offer = () => manage.text('No ETH? Have someone else pay').click();
  // A page looks at its link again when the person comes back to it.
  const comeBack = () => page.evaluate(() => dispatchEvent(new Event('visibilitychange')));

  async function signLink(): Promise<string> {
    await manage.button('Sign a permission').click();
    return page.getByRole('group', { name: 'Sponsor link' }).locator('pre').innerText();
  }
  async function pay(link: string, shown: string, done: string, screen?: string): Promise<void> {
    await sponsor.page.goto(link);
    if (payer.transactions.length === 0) await sponsor.connectWallet();
    await sponsor.sees(shown);
    await expect(sponsor.button(/^Pay and/)).toBeEnabled();
    if (screen) await inspectScreen(sponsor.page, screen);
    await sponsor.button(/^Pay and/).click();
    await expect(sponsor.heading(done)).toBeVisible();
  }

  const first = await gpg.newKey();
  await test.step('claim', async () => {
    await sandbox.services.keyserver.publish(await gpg.export(first));
    await wizard.toReviewStep(first, 'keyserver');
    await wizard.consent.check();
    await offer();
    await pay(await signLink(), 'test@example.org', 'The claim is published');
    await comeBack();
    await wizard.seesSuccess();
  });

  await test.step('update', async () => {
    await gpg.run(['--quick-set-expire', first, '5y']);
    await sandbox.services.keyserver.publish(await gpg.export(first));
    await manage.open();
    await manage.button('Update the stored key').click();
    await wizard.consent.check();
    await offer();
    await pay(await signLink(), 'Moves the expiry', 'The stored key is updated', 'sponsor-update');
    await comeBack();
    await manage.sees('The stored key is updated.');
  });

  await test.step('two records, one at a time', async () => {
    await manage.button('Records').click();
    await manage.fillRecord(1, 'org.example.one', 'First note');
    await manage.button('Add a record').click();
    await manage.fillRecord(2, 'org.example.two', 'Second note');
    await manage.button('Review the changes').click();
    await offer();
    await manage.sees('This one is for “org.example.one”');
    const link = await signLink();
    await inspectScreen(page, 'manage-records-link');
    await pay(link, 'First note', 'The record is saved');
    await comeBack();
    await manage.sees('A sponsor paid for “org.example.one”');
    await expect(manage.text('First note')).toBeHidden();
    await pay(await signLink(), 'Second note', 'The record is saved');
    await comeBack();
    await manage.sees('The records are saved.');
  });

  const second = await gpg.newKey('Next Key <next@example.org>');
  await test.step('replace, paid while the owner is away', async () => {
    await manage.button('Replace the key').click();
    await wizard.signFingerprint(second);
    await wizard.signAddress();
    await wizard.consent.check();
    await offer();
    const link = await signLink();
    await page.goto('/guide');
    await pay(link, 'Move to the new claim', 'The claim is published');
    await page.goto('/');
    await wizard.seesSuccess();
    await expectClaimOnChain(sandbox, wallet.address, second);
  });

  await test.step('revoke, with the link kept over a reload', async () => {
    await manage.open();
    await manage.button('Revoke').click();
    await offer();
    const link = await signLink();
    await page.goto('/manage');
    await expect(manage.heading('You asked a sponsor to revoke a claim')).toBeVisible();
    await inspectScreen(page, 'manage-waiting');
    await pay(link, 'Retired', 'The claim is revoked', 'sponsor-revoke');
    await comeBack();
    await manage.sees('This address has no active claim.');
  });

  await test.step('mark as compromised', async () => {
    await manage.button('Mark as compromised').last().click();
    await offer();
    await expect(manage.button('Sign a permission')).toBeDisabled();
    await manage.field('Type “compromised” to confirm').fill('compromised');
    await pay(await signLink(), 'Compromised', 'The key is marked as compromised');
    await comeBack();
    await expect(manage.heading('Revoke the PGP key itself')).toBeVisible();
  });
  await elsewhere.close();

  const { client } = sandbox.chain;
  expect(await claimsOnChain(sandbox, wallet.address)).toMatchObject([
    { state: 'replaced', revokeReason: 'compromised' },
    { state: 'revoked', revokeReason: 'retired' },
  ]);
  const [, values] = await registryCalls(client, wallet.address).read(
    'recordsOf',
    wallet.address,
    1n,
  );
  expect(values).toEqual(['First note', 'Second note']);
  expect([wallet.transactions.length, payer.transactions.length]).toEqual([0, 7]);
  expect(await client.getBalance({ address: wallet.address })).toBe(0n);
});
