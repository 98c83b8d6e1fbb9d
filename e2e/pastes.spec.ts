import type { Hex } from 'viem';
import { groupFingerprint } from '@/lib/text/format';
import { caseBytes, CASES_DATE, caseText, CLAIMS, LISTINGS, OWNER } from '@/test/cases';
import type { Gpg } from '@/test/gpg';
import { expect, test } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

const VERIFIED = 'Verified: your key signed this address.';

/** What the page says of the cases that do not verify. */
const REFUSALS: Record<string, RegExp> = {
  'subkey-missing': /which is not in this copy/,
  'other-address': /signed for 0x3c44.*0x7099/i,
  'address-in-comment': /signed for 0x3c44/i,
  'address-outside-armor': /signed for 0x3c44/i,
  'cmd-quotes': /quote marks were signed/,
  placeholder: /An example was signed/,
  'statement-inside-other-text': /must be signed alone/,
  'address-swapped': /does not match the text/,
  'other-key': /signed by 7A1C 6E43/,
  'no-tty': /export GPG_TTY/,
  'cut-short': /The end was not copied/,
  'sign-not-clearsign': /not --clearsign/,
  'key-in-message-field': /This is a public key/,
  'sha1-statement': /--digest-algo SHA256/,
  dsa2048: /DSA 2048/,
  rsa1024: /RSA 1024/,
  expired: /--quick-set-expire/,
  'subkey-expired': /signing subkey ([0-9A-F]{4} ){10}expired on/,
  revoked: /The key was revoked on/,
  'subkey-revoked': /signing subkey ([0-9A-F]{4} ){10}was revoked on/,
  'no-user-id': /This copy of the key has no user ID/,
  'borrowed-subkey': /has not validly bound/,
};

async function firstFingerprint(gpg: Gpg, keyFile: string): Promise<string> {
  const { text } = await gpg.spawn('gpg', ['--with-colons', '--show-keys'], caseBytes(keyFile));
  return /^fpr:+(\w+)/m.exec(text)?.[1] ?? CLAIMS[0]!.fingerprint!;
}

test('every sample listing gives its fingerprints', async ({ page, wizard }) => {
  await wizard.toFingerprintStep();
  for (const { name, file, fingerprints } of LISTINGS) {
    await test.step(name, async () => {
      await wizard.listing.fill('');
      await wizard.chooseFile(wizard.listing, caseBytes(file));
      await expect(wizard.listing).not.toHaveValue('');
      const shown = page.locator('code').filter({ hasText: /^([0-9A-F]{4} ){9}[0-9A-F]{4}$/ });
      await expect(shown).toHaveText(fingerprints.map(groupFingerprint));
      await expect(page.getByRole('main').getByRole('alert')).toHaveCount(
        fingerprints.length > 0 ? 0 : 1,
      );
    });
  }
});

test('every sample claim gets its verdict', async ({ page, wizard, gpg, wallet, sandbox }) => {
  test.slow();
  // The samples are for one of anvil's accounts, so the node signs for the wallet.
  wallet.contract = OWNER;
  await page.clock.setSystemTime(CASES_DATE);
  await wizard.toFingerprintStep();
  let current: string | undefined;
  for (const { name, signature, key, verdict, fingerprint: given } of CLAIMS) {
    await test.step(name, async () => {
      const fingerprint = given ?? (await firstFingerprint(gpg, key));
      if (fingerprint !== current) {
        if (current) await wizard.button('Back').click();
        wallet.answerNext('personal_sign', (_, [raw]) =>
          sandbox.chain.client.signMessage({ account: OWNER, message: { raw: raw as Hex } }),
        );
        await wizard.listing.fill(fingerprint);
        await wizard.button('Sign with Wallet').click();
        await wizard.button('Continue').click();
        current = fingerprint;
      }
      await wizard.signedMessage.fill('');
      await wizard.publicKey.fill('');
      for (const [field, file] of [
        [wizard.publicKey, key],
        [wizard.signedMessage, signature],
      ] as const) {
        if (/utf16|binary/.test(file)) await wizard.chooseFile(field, caseBytes(file));
        else await field.fill(caseText(file));
      }
      await wizard.sees(verdict === 'verified' ? VERIFIED : REFUSALS[name]!);
      await expect(wizard.button('Continue')).toBeEnabled({ enabled: verdict === 'verified' });
      if (name === 'expired') await inspectScreen(page, 'signature-expired');
    });
  }
});

test('a dropped file is read, and one over the limit is refused by name', async ({
  page,
  wizard,
}) => {
  await wizard.toFingerprintStep();
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'listing.txt'));
    return transfer;
  }, caseText('listings/default.txt'));
  await wizard.listing.dispatchEvent('drop', { dataTransfer });
  await expect(wizard.button('Sign with Wallet')).toBeEnabled();
  await wizard.chooseFile(wizard.listing, new Uint8Array(4 * 2 ** 20 + 1));
  await wizard.sees('over the limit of 4 MiB');
  await expect(wizard.listing).toHaveValue(caseText('listings/default.txt'));
});

test.describe('on Windows', () => {
  test.use({ userAgent: 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0.0.0' });

  test('PowerShell comes first, and cmd.exe gets no quote marks', async ({ page, wizard, gpg }) => {
    await wizard.toSignatureStep(await gpg.newKey());
    const command = page.getByRole('group', { name: 'Command', exact: true }).first();
    await expect(command.getByRole('button', { name: 'PowerShell' })).toHaveAttribute(
      'aria-pressed',
      'true',
    );
    await command.getByRole('button', { name: 'cmd.exe' }).click();
    await expect(command.locator('pre')).toHaveText(/^echo I control/);
  });
});
