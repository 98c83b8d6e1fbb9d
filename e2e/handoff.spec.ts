import { readFileSync } from 'node:fs';
import { keyStatement } from '@/lib/text/statements';
import { registryCalls } from '@/sandbox/chain/registryCalls';
import { addPhoto } from '@/test/addPhoto';
import { type Described, described, hexOf, linkOf } from '@/test/describedHandoff';
import { Gpg } from '@/test/gpg';
import { claimsOnChain } from './support/expectClaimOnChain';
import { expect, test } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';

async function payloadOf(gpg: Gpg, fingerprint: string, owner: string) {
  const signature = await gpg.clearsign(fingerprint, keyStatement(owner));
  return { key: hexOf(await gpg.export(fingerprint)), signature };
}

test('the owner reviews and sends a hand-off with no permission, for every op', async ({
  page,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  test.slow();
  const owner = wallet.address;
  const { read } = registryCalls(sandbox.chain.client, owner);
  const open = (fingerprint: string, rest: Partial<Described>) =>
    page.goto(linkOf(described(owner, fingerprint, rest)));
  const asked = page.getByRole('checkbox', { name: /I asked for this change myself/ });
  async function publishAsMine(): Promise<void> {
    await wizard.consent.check();
    await wizard.sees(/gas at .* gwei/);
    await expect(wizard.publishButton).toBeDisabled();
    await wizard.listing.fill(await wizard.runCommand('--list-secret-keys'));
    await wizard.publishButton.click();
  }

  const first = await gpg.newKey();
  await addPhoto(gpg, first);
  const claim = await payloadOf(gpg, first, owner);
  await open(first, { op: 'attest', ...claim, includeEmail: false });
  await wizard.sees('only the wallet of');
  await expect(wizard.text('test@example.org')).toBeHidden();
  await wizard.connectWallet();
  await wizard.sees('test@example.org');
  await expect(page.getByRole('img', { name: 'The key’s photo' })).toHaveJSProperty(
    'naturalWidth',
    8,
  );
  await inspectScreen(page, 'handoff-claim');
  await publishAsMine();
  await wizard.seesSuccess();
  expect(await read('keyBytes', owner, 0n)).toBe(claim.key);

  await gpg.run(['--quick-add-uid', first, 'Second Name']);
  await open(first, { op: 'update-key', index: 0, key: hexOf(await gpg.export(first)) });
  await wizard.sees('Adds the user ID Second Name');
  await publishAsMine();
  await expect(wizard.heading('The stored key is updated')).toBeVisible();

  const value = '{"v":1,"with":"example.eth","note":"not shown by its meaning"}';
  await open(first, { op: 'set-record', index: 0, kind: 'affiliation', value });
  await wizard.sees('not shown by its meaning');
  await expect(wizard.button('Publish the change')).toBeDisabled();
  await inspectScreen(page, 'handoff-record');
  await asked.check();
  await wizard.button('Publish the change').click();
  await expect(wizard.heading('The records are saved')).toBeVisible();

  const second = await gpg.newKey('Next Key <next@example.org>');
  const next = await payloadOf(gpg, second, owner);
  await open(second, { op: 'reattest', index: 0, keepRecords: false, ...next });
  await wizard.sees('Your records do not move');
  await wizard.listing.fill(second);
  await page.getByRole('checkbox', { name: /from my own gpg/ }).check();
  await wizard.publish();
  await wizard.seesSuccess();
  expect(await read('recordsOf', owner, 1n)).toEqual([[], []]);

  for (const [fingerprint, rest, label] of [
    [second, { op: 'revoke', index: 1, reason: 'compromised' }, 'Revoke the claim'],
    [first, { op: 'mark-compromised', index: 0 }, 'Mark as compromised'],
  ] as const) {
    await open(fingerprint, rest);
    await asked.check();
    await wizard.sees(/gas at .* gwei/);
    await expect(wizard.button(label)).toBeDisabled();
    await wizard.field('Type “compromised” to confirm').fill('compromised');
    await wizard.button(label).click();
    await expect(page.getByRole('link', { name: 'Revoke the PGP key itself' })).toBeVisible();
  }
  expect(await claimsOnChain(sandbox, owner)).toMatchObject([
    { state: 'replaced', revokeReason: 'compromised' },
    { state: 'revoked', revokeReason: 'compromised' },
  ]);
});

test('a hand-off is not sent for another account, another’s key or a claim that fails', async ({
  page,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  const own = await gpg.newKey();
  const other = sandbox.chain.accounts[3]!;
  await page.goto(linkOf(described(other, own, await payloadOf(gpg, own, other))));
  await wizard.connectWallet();
  await wizard.sees('Your wallet is on another account.');
  await expect(wizard.text('test@example.org')).toBeHidden();

  await page.goto(linkOf(described(wallet.address, own, await payloadOf(gpg, own, other))));
  await wizard.sees('This claim would not verify.');
  await expect(wizard.publishButton).toBeHidden();

  const stranger = new Gpg();
  const theirs = await stranger.newKey();
  const payload = await payloadOf(stranger, theirs, wallet.address);
  await stranger.dispose();
  await page.goto(linkOf(described(wallet.address, theirs, payload)));
  await wizard.consent.check();
  await wizard.listing.fill(await wizard.runCommand('--list-secret-keys'));
  await wizard.sees('The key in this link is not among those that you gave.');
  await expect(wizard.publishButton).toBeDisabled();
  await wizard.text('No ETH? Have someone else pay').click();
  await expect(wizard.button('Sign a permission')).toBeDisabled();
  expect(wallet.transactions).toEqual([]);
});

test('a newly opened link wins over an old paste, and version 1 still opens', async ({
  page,
  wizard,
}) => {
  const field = wizard.field('Sponsor link or permission file');
  const revoking = described(`0x${'11'.repeat(20)}`, 'AB'.repeat(20), { op: 'revoke', index: 0 });
  await page.goto('/manage', { waitUntil: 'networkidle' });
  await page.getByRole('navigation').getByRole('link', { name: 'Sponsor' }).click();
  await field.fill('half a link');
  await wizard.sees('not a whole sponsor link');
  await page.goto(linkOf(revoking).replace('/attest', '/sponsor'));
  await expect(wizard.heading('Revoke a claim')).toBeVisible();

  await page.goBack();
  await field.fill(linkOf({ ...revoking, network: 'mainnet' }, 'https://thurin.id'));
  await wizard.sees('This link is for Ethereum mainnet');

  const released = readFileSync('test/release/7fcf462/sponsor-link.txt', 'utf8').trim();
  await page.goto(`/sponsor${new URL(released).hash}`);
  await wizard.sees(/This claim verifies|This permission expired on/);
});
