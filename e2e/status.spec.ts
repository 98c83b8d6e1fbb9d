// test/oneAnswer.test.ts runs every situation through each page's logic. These check what is drawn.
import { Scene, SITUATIONS } from '@/test/situations';
import { ManagePage } from './pages/ManagePage';
import { test } from './pages/scryFixtures';
import { VerifyPage } from './pages/VerifyPage';
import { expect } from './support/fixtures';
import { newAccount } from './support/HeadlessWallet';
import { inspectScreen } from './support/inspectScreen';

const SHOWN = [
  ['good', 'Verified claim', 'Good signature'],
  ['its revocation over SHA-1 on the keyserver', 'Key revoked', /revoked/],
  ['its revocation in a claim that cannot be read', 'Key revoked', /revoked/],
  ['a revocation over an unknown hash on the keyserver', 'Key may be revoked', /may be revoked/],
  ['marked by another owner', 'Key marked compromised', /marked compromised/],
] as const;

for (const [name, inScry, inVerify] of SHOWN) {
  test(`${name}: Scry and /verify show the same status`, async ({ page, scry, gpg, sandbox }) => {
    const { arrange, claim } = SITUATIONS.find((each) => each.name === name)!;
    const scene = await Scene.create(sandbox);
    await arrange(scene);
    const greens = () => expect.poll(async () => (await scry.greens.count()) > 0);

    await page.goto(`/eth/${scene.address}`);
    await scry.seesResult(inScry);
    await greens().toBe(claim === 'good');
    if (claim === 'doubtful') await inspectScreen(page, `scry-${inScry.split(' ').at(-1)}`);

    const verify = new VerifyPage(page, gpg);
    if (!scene.served.has(scene.fingerprint)) scene.serve();
    await page.goto('/verify');
    await verify.paste.fill(await scene.signedMessage());
    await verify.button('Verify').click();
    await expect(page.getByRole('region', { name: inVerify })).toBeFocused();
    await verify.sees(scene.address);
    await greens().toBe(claim === 'good');
  });
}

test('another address’s mark asks for a tick, and one’s own mark bars the key', async ({
  page,
  wizard,
  gpg,
  wallet,
}) => {
  const manage = new ManagePage(page, gpg);
  const fingerprint = await gpg.newKey();
  await wizard.claim(fingerprint);
  await manage.open();
  await manage.button('Revoke').click();
  await page.getByRole('radio', { name: /stolen|compromised/i }).check();
  await manage.field('Type “compromised” to confirm').fill('compromised');
  await manage.button('Revoke the claim').click();
  await expect(manage.heading('Revoke the PGP key itself')).toBeVisible();

  await page.getByRole('link', { name: 'Claim', exact: true }).click();
  await wizard.button('Start another claim').click();
  await wizard.button('Continue').click();
  await wizard.listing.fill(fingerprint);
  await wizard.sees(/marked .*compromised/);
  await expect(wizard.button('Sign with Wallet')).toBeDisabled();

  await wallet.useAccount(newAccount());
  await wallet.setBalance('1');
  await expect(wizard.listing).toBeHidden();
  await wizard.button('Continue').click();
  await wizard.listing.fill(fingerprint);
  await wizard.sees('Either the key was stolen');
  await wizard.button('Sign with Wallet').click();
  await wizard.button('Continue').click();
  await wizard.signAddress();
  await wizard.sees('settles a theft by revoking the key');
  await wizard.consent.check();
  await wizard.sees(/gas at .* gwei/);
  await expect(wizard.publishButton).toBeDisabled();
  await inspectScreen(page, 'review-doubtful');
  await page.getByRole('checkbox', { name: /no green check/ }).check();
  await wizard.publishButton.click();
  await wizard.seesSuccess();
  await wizard.sees('Key marked compromised');
  await inspectScreen(page, 'done-doubtful');
});
