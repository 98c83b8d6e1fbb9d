import { writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { findOptionalTool } from '@/scripts/optionalTools.mjs';
import { PowerShell, PWSH } from '@/test/PowerShell';
import { expectClaimOnChain } from './support/expectClaimOnChain';
import { expect, test } from './support/fixtures';

test.describe('PowerShell', () => {
  test.skip(!PWSH, 'PowerShell is not installed.');
  test.use({ userAgent: 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) Chrome/140.0.0.0' });

  test('runs the commands that Windows is shown, and they make a claim', async ({
    wizard,
    gpg,
    wallet,
    sandbox,
  }) => {
    const fingerprint = await gpg.newKey('Zoë O’Neil <zoe@example.org>');
    const powerShell = new PowerShell(gpg, 'Legacy');
    gpg.shell = (line) => powerShell.run(line);
    await wizard.toFingerprintStep();
    await wizard.listing.fill(await wizard.runCommand('gpg'));
    await wizard.button('Sign with Wallet').click();
    await wizard.button('Continue').click();
    await expect(wizard.button('PowerShell').first()).toHaveAttribute('aria-pressed', 'true');
    await wizard.signAddress();
    await wizard.publish();
    await wizard.seesSuccess();
    await expectClaimOnChain(sandbox, wallet.address, fingerprint);
  });
});

test.describe('GnuPG 2.5', () => {
  const newGpg = findOptionalTool('newGpg');
  test.skip(!newGpg, 'GnuPG 2.5 is not installed.');

  test.beforeEach(async ({ gpg }) => {
    Object.assign(gpg.env, { PATH: dirname(newGpg!) + delimiter + process.env.PATH });
    // What it sets up in a new home.
    writeFileSync(join(gpg.home, 'common.conf'), 'use-keyboxd\n');
    expect(await gpg.shell('gpg --version')).not.toMatch(/^gpg \S+ 2\.[0-4]\./);
  });

  // The second adds a Kyber subkey, in a format that only GnuPG reads.
  for (const algorithm of ['default', 'pqc']) {
    test(`makes a claim with its ${algorithm} key`, async ({ wizard, gpg, wallet, sandbox }) => {
      const fingerprint = await gpg.newKey(undefined, { algorithm });
      await wizard.toFingerprintStep();
      await wizard.listing.fill(await wizard.runCommand('gpg'));
      await wizard.button('Sign with Wallet').click();
      await wizard.button('Continue').click();
      await wizard.signAddress();
      await wizard.publish();
      await wizard.seesSuccess();
      await expectClaimOnChain(sandbox, wallet.address, fingerprint);
    });
  }

  test('makes Ed448 keys of version 5, which are refused by name', async ({ wizard, gpg }) => {
    await gpg.newKey(undefined, { algorithm: 'ed448' });
    await wizard.toFingerprintStep();
    await wizard.listing.fill(await wizard.runCommand('gpg'));
    await wizard.sees('a version 5 key');
    await expect(wizard.button('Sign with Wallet')).toBeDisabled();
  });
});
