import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sendKey } from '@/lib/commands/gpgCommands';
import { proofToken } from '@/lib/proofs/provider';
import { keyStatement } from '@/lib/text/statements';
import { startChain } from '@/sandbox/chain/startChain';
import { Claimant } from '@/sandbox/samples/Claimant';
import { SampleKey } from '@/sandbox/samples/SampleKey';
import { Gpg } from '@/test/gpg';
import { test } from './pages/scryFixtures';
import { ScryPage } from './pages/ScryPage';
import { expect } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

test("a wizard's claim is found every way, and a later proof is followed through its life", async ({
  page,
  wizard,
  gpg,
  wallet,
  sandbox,
  scry,
}) => {
  const fingerprint = await gpg.newKey('Alice <wizard@example.org>');
  await sandbox.services.keyserver.publish(await gpg.export(fingerprint));
  await wizard.claim(fingerprint, 'keyserver');
  await page.locator(`main a[href="/eth/${wallet.address}"]`).click();
  await scry.seesResult('Verified claim');

  await sandbox.ens.register('wizard.eth', wallet.address);
  const spaced = fingerprint.toLowerCase().replace(/.{4}/g, '$& ');
  for (const query of [wallet.address, 'Wizard.eth', spaced, fingerprint.slice(-16)]) {
    await scry.search(query);
    await scry.seesResult('Verified claim');
    await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
    await expect(scry.claims).toContainText(wallet.address);
    await expect(scry.claims).toContainText('wizard.eth');
  }

  const { github } = sandbox.proofs;
  const blocks = await sandbox.chain.client.getBlockNumber();
  const gist = github.addGist({ owner: 'alice', files: { proof: proofToken(fingerprint) } });
  await gpg.run(['--edit-key', fingerprint, `notation proof@thurin.id=${gist}`, 'save']);
  await gpg.shell(sendKey(fingerprint, sandbox.servicesUrl).sh);
  await page.reload();
  await scry.seesProof('GitHub gist', 'Verified');
  await scry.sees('stored on chain is behind');
  expect(await sandbox.chain.client.getBlockNumber()).toBe(blocks);

  github.rateLimited = true;
  await page.reload();
  await scry.seesProof('GitHub gist', 'Could not check');
  await scry.sees('rate limit');
  github.rateLimited = false;
  await scry.button('Try again').click();
  await scry.seesProof('GitHub gist', 'Verified');

  github.deleteGist(gist);
  await page.reload();
  await scry.seesProof('GitHub gist', 'Failed');
});

test('"Check it yourself" works in a gpg that has never seen the key', async ({
  page,
  gpg,
  sandbox,
}) => {
  const fingerprint = await gpg.newKey();
  const key = await gpg.export(fingerprint);
  const statementFor = ({ address }: Claimant) => `I control the Ethereum address: ${address}`;
  const forms = [
    (owner: Claimant) => gpg.run(['--clearsign'], statementFor(owner)),
    ...['--textmode', '--no-textmode'].map((mode) => (owner: Claimant) => {
      const text = statementFor(owner).replace(/0x.*/, (address) => address.toLowerCase());
      return gpg.run([mode, '--detach-sign'], text);
    }),
  ];
  for (const sign of forms) {
    const owner = new Claimant(sandbox.chain.client);
    await owner.attest({ fingerprint, key, signature: (await sign(owner)).stdout });
    const reader = new Gpg();
    const scry = new ScryPage(page, reader);
    await page.goto(`/eth/${owner.address}`);
    await scry.text('Check it yourself').click();
    for (const name of ['Public key', 'Signed statement']) {
      const download = page.waitForEvent('download');
      await page.getByRole('button', { name, exact: true }).click();
      const file = await download;
      writeFileSync(join(reader.home, file.suggestedFilename()), readFileSync(await file.path()));
    }
    await scry.runCommand('--import');
    const verify = await page.locator('pre', { hasText: '--verify' }).innerText();
    expect(await reader.shell(`${verify} 2>&1`)).toContain('Good signature');
    await reader.dispose();
  }
  await inspectScreen(page, 'scry-check-it-yourself');
});

test('names, notations and records stay text', async ({ page, scry, owner }) => {
  const key = await SampleKey.create(`"&lt;b&gt;\u202e${'W'.repeat(200)}`, 'text@example.org');
  await key.setProofs(['javascript:alert(1)', '<img src=x>', 'dns:\u0430pple.example']);
  await owner.attest(await key.payloadFor(owner.address));
  const records = ['http://a.example', 'https://a.example/\u202ex', 'https://\u0430.example/'];
  for (const [n, value] of records.entries()) await owner.setRecord(0, `r${n}`, value);
  await page.goto(`/eth/${owner.address}`);
  await scry.seesProof('DNS', 'Failed');
  for (const text of ['"&lt;b&gt;<U+202E>W', '<img src=x>', 'xn--pple-43d.example']) {
    await expect(scry.claims).toContainText(text);
  }
  expect(await scry.claims.innerText()).not.toContain('\u202e');
  const links = scry.claims.locator('a:not([href^="/"])');
  await expect(links).toHaveAttribute('href', 'https://xn--80a.example/');
  await inspectScreen(page, 'scry-odd-text');
});

test('a bad query says why, in the box or in the URL', async ({ page, scry }) => {
  await scry.search('AB12CD34');
  await scry.sees('short key ID');
  await inspectScreen(page, 'scry-refused');
  for (const path of ['/pgp/AB12CD34', '/scry?q=AB12CD34']) {
    await page.goto(path);
    await scry.sees('short key ID');
  }
  await page.goto('/scry?q=nobody.eth');
  await scry.seesResult('Nothing found');
  await inspectScreen(page, 'scry-nothing');
  await page.goto(`/ens/${encodeURIComponent('bücher.eth')}`);
  await expect(scry.heading('bücher.eth')).toBeVisible();
  await scry.search('\u0430lice.eth');
  await scry.sees('not a valid ENS name');
});

test('an outage is never "nothing found", and a visitor may name a node', async ({
  page,
  sandbox,
  scry,
  owner,
  key,
}) => {
  await owner.attest(await key.payloadFor(owner.address));
  await page.route(`${sandbox.rpcUrl}/`, (route) => route.abort());
  sandbox.services.setFault('keyserver', '429');
  await page.goto(`/eth/${owner.address}`);
  await scry.sees('The chain could not be read');
  await scry.text('Use your own Ethereum node').click();
  await inspectScreen(page, 'scry-chain-down');

  const sepolia = await startChain({ chainId: 11_155_111 });
  await scry.field('Your node’s URL').fill(sepolia.rpcUrl);
  await scry.button('Use this node').click();
  await scry.sees('That node serves chain 11155111');
  await sepolia.stop();

  await scry.field('Your node’s URL').fill(`${sandbox.rpcUrl}/?mine`);
  await scry.button('Use this node').click();
  await scry.sees('The keyserver could not be asked');
  await inspectScreen(page, 'scry-keyserver-down');
  await page.reload();
  await scry.seesResult('Verified claim');
});

test('the claim shows, unchecked, while the keyserver is still silent', async ({
  page,
  sandbox,
  scry,
  owner,
  key,
}) => {
  await owner.attest(await key.payloadFor(owner.address));
  await key.revoke();
  let answer = () => {};
  const asked = new Promise<void>((resolve) => (answer = resolve));
  sandbox.services.setFault('keyserver', async () => {
    await asked;
    const headers = { 'access-control-allow-origin': '*' };
    return new Response(Buffer.from(key.publicKey), { headers });
  });
  await page.goto(`/pgp/${key.fingerprint}`);
  await expect(scry.claims).toContainText('Checking…');
  expect(await scry.greens.count()).toBe(0);
  answer();
  await scry.seesResult('Key revoked');
});

test('a rare curve verifies, and is not called forged when its code fails to load', async ({
  page,
  context,
  gpg,
  sandbox,
  scry,
  owner,
}) => {
  const fingerprint = await gpg.newKey('Rare <rare@example.org>', { algorithm: 'secp256k1' });
  const signature = Buffer.from(await gpg.clearsign(fingerprint, keyStatement(owner.address)));
  await owner.attest({ fingerprint, signature, key: await gpg.export(fingerprint) });
  const common = new Claimant(sandbox.chain.client);
  const commonKey = await SampleKey.create('Common', 'common@example.org');
  await common.attest(await commonKey.payloadFor(common.address));
  await page.goto(`/eth/${common.address}`);
  await scry.seesResult('Verified claim');

  await context.route('**/_next/static/**', (route) => route.abort());
  await scry.searchBox.fill(owner.address);
  await scry.button('Look up').click();
  await scry.sees('did not load');
  await context.unrouteAll();
  await scry.button('Try again').click();
  await scry.seesResult('Verified claim');
});
