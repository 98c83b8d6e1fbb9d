import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts';
import { buildAttestation } from '@/lib/attestation/attestationFile';
import { keyStatement, walletStatement } from '@/lib/text/statements';
import { Claimant } from '@/sandbox/samples/Claimant';
import { caseText } from '@/test/cases';
import { GitRepository } from '@/test/GitRepository';
import { VerifyPage } from './pages/VerifyPage';
import { expect, test } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

test('names the signer of a commit and of a file, and refuses each with one byte changed', async ({
  page,
  gpg,
  sandbox,
}) => {
  const verify = new VerifyPage(page, gpg);
  const fingerprint = await gpg.newKey('Ann Signer <signer@example.org>');
  await gpg.run(['--quick-add-key', fingerprint, 'ed25519', 'sign']);
  const key = await gpg.export(fingerprint);
  await sandbox.services.keyserver.publish(key);
  const commit = String(
    await (await GitRepository.create(gpg, fingerprint)).commit('Fix the build'),
  );
  const sent: string[] = [];
  page.on('request', (request) => sent.push(request.url() + request.postData()));

  await page.goto('/verify');
  await inspectScreen(page, 'verify-empty');
  await verify.button('Verify').click();
  await expect(verify.paste).toHaveAccessibleDescription(/nothing to verify/);
  await expect(verify.paste).toBeFocused();
  await verify.check(commit.trimEnd(), 'Good signature');
  await verify.sees('No verified claim');

  const owner = new Claimant(sandbox.chain.client);
  const signature = Buffer.from(await gpg.clearsign(fingerprint, keyStatement(owner.address)));
  await owner.attest({ fingerprint, signature, key });
  await verify.check(commit, 'Good signature');
  await verify.sees('Ann Signer');
  await verify.sees(owner.address);
  await inspectScreen(page, 'verify-commit');
  await verify.check(commit.replace('Fix', 'Fax'), 'Bad signature');
  await expect(verify.text(/Ann Signer|Verified claim/)).toHaveCount(0);
  await inspectScreen(page, 'verify-bad');

  const file = join(gpg.home, 'release.bin');
  writeFileSync(file, Buffer.alloc(3 * 2 ** 20, 'Fix the build'));
  await gpg.run(['--detach-sign', '-u', fingerprint, file]);
  await verify.checkFile(file, `${file}.sig`);
  await verify.sees('Good signature');
  await verify.sees(owner.address);
  writeFileSync(`${file}2`, readFileSync(file).fill(0, 2 ** 21, 2 ** 21 + 1));
  await verify.checkFile(`${file}2`, `${file}.sig`);
  await verify.sees('Bad signature');
  expect(sent.join()).not.toContain('the build');

  // A file with holes takes no room on disk, and far longer to read than a click.
  writeFileSync(`${file}3`, '');
  truncateSync(`${file}3`, 2 ** 33);
  const started = page.waitForEvent('worker');
  await verify.checkFile(`${file}3`, `${file}.sig`);
  const worker = await started;
  await expect(page.getByRole('progressbar')).toBeVisible();
  await verify.button('Cancel').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(verify.button('Verify')).toBeFocused();
  await expect.poll(() => page.workers().includes(worker)).toBe(false);
});

test('shows only the signed text, checks an attestation file, and takes no private key', async ({
  page,
  gpg,
  sandbox,
}) => {
  const verify = new VerifyPage(page, gpg);
  const fingerprint = await gpg.newKey('Bo');
  const key = (await gpg.run(['--armor', '--export', fingerprint])).text;
  const message = `${await gpg.clearsign(fingerprint, 'Pay <b>Bo</b> \u202e5 ETH')}And pay me.`;

  await page.goto('/verify');
  await verify.check(message, 'key was not found');
  await verify.button('Paste the signer’s key').click();
  await expect(verify.field('Signer’s public key')).toBeFocused();
  await verify.field('Signer’s public key').fill(key);
  await verify.check(message, 'Part of what you pasted is not signed');
  await expect(page.getByRole('group', { name: 'Signed text' }).locator('pre')).toHaveText(
    'Pay <b>Bo</b> <U+202E>5 ETH',
  );
  await expect(page.locator('main [data-tone="ok"]')).toHaveCount(0);
  await inspectScreen(page, 'verify-message');

  const wallet = privateKeyToAccount(generatePrivateKey());
  const attestation = buildAttestation({
    address: wallet.address,
    chainId: sandbox.chain.network.chainId,
    fingerprint,
    walletSignature: await wallet.signMessage({ message: walletStatement(fingerprint) }),
    armored: { key, signature: await gpg.clearsign(fingerprint, keyStatement(wallet.address)) },
    createdAt: new Date(),
  });
  await verify.check(JSON.stringify(attestation), 'Good attestation');
  await verify.sees('Not published');
  await inspectScreen(page, 'verify-attestation');

  await verify.paste.fill((await gpg.run(['--armor', '--export-secret-keys', fingerprint])).text);
  await verify.sees('That was a private key');
  await expect(verify.paste).toHaveValue('');
  await expect(verify.text('Good attestation')).toHaveCount(0);
});

test('finds a given signer among many, and checks downloads against the signed list', async ({
  page,
  gpg,
}) => {
  const verify = new VerifyPage(page, gpg);
  const fingerprint = await gpg.newKey('Release Manager');
  await gpg.shell('echo App > app.zip; echo Other > app.dmg; sha256sum app.* > SHA256SUMS');
  const own = await gpg.shell(`gpg --armor --detach-sign -u ${fingerprint} < SHA256SUMS`);
  const path = (name: string) => join(gpg.home, name);
  writeFileSync(path('SHA256SUMS.asc'), caseText('signed/SHA256SUMS.asc') + own);

  await page.goto('/verify');
  await verify.checkFile(path('SHA256SUMS'), path('SHA256SUMS.asc'));
  await verify.sees('12 signatures are by keys that were not found');
  await expect(page.getByLabel('Downloads to check')).toHaveCount(0);
  await verify.button('Paste the signer’s key').click();
  await verify
    .field('Signer’s public key')
    .fill(await gpg.shell(`gpg --armor --export ${fingerprint}`));
  await verify.button('Verify').click();
  await verify.sees('Good signature');
  await verify.sees('11 signatures are by keys that were not found');

  await page.getByLabel('Downloads to check').setInputFiles([path('app.zip'), path('app.dmg')]);
  await verify.sees('2 files match the list');
  await inspectScreen(page, 'verify-sums');

  const dataTransfer = await page.evaluateHandle(() => {
    const dropped = new DataTransfer();
    dropped.items.add(new File(['Virus\n'], 'app.zip'));
    dropped.items.add(new File(['Other\n'], 'app.dmg'));
    dropped.items.add(new File(['App\n'], 'app (1).zip'));
    return dropped;
  });
  await page
    .getByRole('heading', { name: 'Who signed this?' })
    .dispatchEvent('drop', { dataTransfer });
  await verify.sees('1 file does not match the list');
  await verify.sees('Not in the list');
  await inspectScreen(page, 'verify-sums-changed');
});
