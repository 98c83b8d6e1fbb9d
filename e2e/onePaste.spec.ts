import { expectClaimOnChain } from './support/expectClaimOnChain';
import { expect, test } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

const VERIFIED = 'Verified: your key signed this address.';

test('where the keyserver lacks the key, one command and one paste make the claim', async ({
  page,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  const fingerprint = await gpg.newKey();
  await wizard.toSignatureStep(fingerprint);
  await wizard.sees('does not have this key');
  const commands = page.locator('pre').filter({ visible: true });
  await expect(commands).toHaveCount(1);
  await inspectScreen(page, 'signature-one-command');
  await wizard.signedMessage.fill(await gpg.shell(await commands.innerText()));
  await wizard.sees(VERIFIED);
  await expect(wizard.signedMessage).toHaveValue(/END PGP SIGNATURE-----\n$/);
  await expect(wizard.publicKey).toHaveValue(/^-----BEGIN PGP PUBLIC KEY BLOCK/);
  await wizard.button('Continue').click();
  await wizard.publish();
  await wizard.seesSuccess();
  await expectClaimOnChain(sandbox, wallet.address, fingerprint);
});

test('two pastes work in either order, and one in the other field, or cut short', async ({
  wizard,
  gpg,
}) => {
  const { signedMessage, publicKey } = wizard;
  await wizard.toSignatureStep(await gpg.newKey());
  const [signature, key] = await wizard.signThenExport();
  const verifiesAndClears = async () => {
    await wizard.sees(VERIFIED);
    await signedMessage.fill('');
    await publicKey.fill('');
    await expect(wizard.text(VERIFIED)).toBeHidden();
  };

  await signedMessage.fill(signature);
  await wizard.sees('Signet needs your public key, below');
  await publicKey.fill(await wizard.runCommand(/^gpg --armor --export/));
  await verifiesAndClears();

  await publicKey.fill(key);
  await signedMessage.fill(signature);
  await verifiesAndClears();

  await publicKey.fill(signature + key);
  await verifiesAndClears();

  await signedMessage.fill(signature + key.slice(0, 300));
  await wizard.sees('The end was not copied');
  await expect(publicKey).toHaveAttribute('aria-invalid', 'true');
  await expect(wizard.button('Continue')).toBeDisabled();
  await signedMessage.fill(signature + key);
  await wizard.sees(VERIFIED);
});
