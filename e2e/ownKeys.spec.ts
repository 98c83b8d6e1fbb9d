import { SampleKey } from '@/sandbox/samples/SampleKey';
import { groupFingerprint } from '@/lib/text/format';
import type { Gpg } from '@/test/gpg';
import { expect, test } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

/** Gives gpg the public keys of other people, and gives their fingerprints. */
async function importStrangers(gpg: Gpg, count: number): Promise<string[]> {
  const keys = await Promise.all(
    Array.from({ length: count }, (_, at) => SampleKey.create(`Zoë ${at}`, `z${at}@example.org`)),
  );
  await gpg.run(['--import'], Buffer.concat(keys.map(({ publicKey }) => publicKey)));
  return keys.map(({ fingerprint }) => fingerprint);
}

test('step 2’s command lists the person’s own key and nobody else’s', async ({ wizard, gpg }) => {
  await importStrangers(gpg, 2);
  const own = await gpg.newKey();
  await wizard.toFingerprintStep();
  await wizard.listing.fill(await wizard.runCommand('--fingerprint'));
  await wizard.sees(`I control the GPG key with fingerprint: ${own}`);
  await expect(wizard.listing).not.toHaveValue(/Zoë/);
});

test('a whole keyring puts the person’s own key first, and can be filtered', async ({
  page,
  wizard,
  gpg,
}) => {
  const last = (await importStrangers(gpg, 60)).at(-1)!;
  const own = await gpg.newKey();
  await wizard.toFingerprintStep();
  await wizard.listing.fill(await gpg.shell('gpg --fingerprint'));
  const keys = page.getByRole('radio');
  await wizard.sees('The first 50 of 61 are shown.');
  await expect(keys.first()).toHaveAccessibleName(/Test Key.*marks it as yours/);
  await expect(wizard.text('marks it as yours')).toHaveCount(1);
  await expect(wizard.button('Sign with Wallet')).toBeDisabled();
  await inspectScreen(page, 'fingerprint-keyring');

  const filter = page.getByRole('searchbox', { name: /Filter/ });
  for (const words of ['ZOE z59@', `0x${last.slice(-16)}`, groupFingerprint(last)]) {
    await filter.fill('nobody');
    await wizard.sees('No key matches.');
    await filter.fill(words);
    await expect(keys).toHaveAccessibleName(/Zoë 59/);
  }
  await keys.check();
  await wizard.sees(`fingerprint: ${last}`);

  await filter.fill('test@');
  await expect(keys).toHaveCount(2);
  await expect(keys.first()).toBeChecked();
  await keys.last().click();
  await wizard.sees(`fingerprint: ${own}`);
  await wizard.button('Sign with Wallet').click();
  await wizard.sees('signature checks out');
});
