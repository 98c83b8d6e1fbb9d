import { proofToken } from '@/lib/proofs/provider';
import { keyStatement } from '@/lib/text/statements';
import { Claimant } from '@/sandbox/samples/Claimant';
import { AppPage } from './pages/AppPage';
import { expect, test } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

test('the guide leads from no key to all done with its own commands', async ({
  page,
  gpg,
  sandbox,
}) => {
  const guide = new AppPage(page, gpg);
  const field = guide.field('Your key’s fingerprint');
  async function checkAgain(next: string | RegExp) {
    await guide.button('Check again').click();
    await guide.sees(next);
  }
  await page.goto('/guide#proofs');
  await expect(guide.heading('Add proofs')).toBeInViewport();

  await gpg.newKey('Another <another@example.org>');
  await guide.runCommand('--quick-gen-key');
  const listing = await guide.runCommand('--fingerprint');
  const fingerprint = /[0-9A-F]{40}/.exec(await gpg.shell('gpg --list-keys you@example.org'))![0];
  await field.fill(fingerprint.slice(-16));
  await guide.sees('This gives a key ID');
  await field.fill(listing);
  await page.getByRole('radio', { name: /Your Name/ }).check();
  await guide.sees('Next is step 3');
  await inspectScreen(page, 'guide-next');

  const receipt = await guide.runCommand('curl');
  await checkAgain('its email is not confirmed');
  await fetch(/http\S+/.exec(receipt)![0]);
  await checkAgain('Next is step 4');

  const owner = new Claimant(sandbox.chain.client);
  const signature = Buffer.from(await gpg.clearsign(fingerprint, keyStatement(owner.address)));
  await owner.attest({ fingerprint, signature, key: await gpg.export(fingerprint) });
  await checkAgain('Next is step 5');

  sandbox.services.setFault('keyserver', '500');
  await checkAgain('Could not check step 3');
  sandbox.services.setFault('keyserver');

  sandbox.proofs.dns.setName('example.org', { txt: [[proofToken(fingerprint)]] });
  await guide.text('Add a proof by hand').click();
  await guide.runCommand('notation proof');
  await guide.runCommand('--send-keys');
  await checkAgain('All done');
  await expect(guide.button('Check again')).toBeFocused();
  await expect(page.locator('li[data-status="ok"]')).toHaveCount(4);
  await inspectScreen(page, 'guide-done');
});

test('llms.txt names this server’s keyserver and network', async ({ request, sandbox }) => {
  const response = await request.get('/llms.txt');
  expect(response.headers()['content-type']).toBe('text/plain; charset=utf-8');
  expect(await response.text()).toContain(`Keyserver: ${sandbox.servicesUrl}`);
  expect(await response.text()).toContain('Network: Signet sandbox');
});
