import { readFileSync } from 'node:fs';
import { encodeFunctionData, type Hex } from 'viem';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { registryAbi } from '@/contracts-abi/registryAbi';
import { type Handoff, writeOf } from '@/lib/sponsor/handoff';
import { parseHandoff } from '@/lib/sponsor/parseHandoff';
import { encodeWrite } from '@/lib/write/encodeWrite';
import { effectOf } from '@/lib/write/write';
import { sendAs } from '@/sandbox/samples/sendAs';
import { fieldsOfLink, linkOf } from '@/test/describedHandoff';
import type { WizardPage } from './pages/WizardPage';
import { expectClaimOnChain } from './support/expectClaimOnChain';
import { expect, test } from './support/fixtures';
import { inspectScreen } from './support/inspectScreen';
import { openSponsor } from './support/openSponsor';

async function signLink(wizard: WizardPage): Promise<string> {
  await wizard.text('No ETH? Have someone else pay').click();
  await expect(wizard.button('Sign a permission')).toBeDisabled();
  await wizard.consent.check();
  await wizard.button('Sign a permission').click();
  return wizard.page.getByRole('group', { name: 'Sponsor link' }).locator('pre').innerText();
}

test('an account with no ETH gets a verified claim that another pays for', async ({
  browser,
  page,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  await wallet.setBalance('0');
  const fingerprint = await gpg.newKey();
  await wizard.toReviewStep(fingerprint);
  const link = await signLink(wizard);
  await inspectScreen(page, 'review-sponsor-link');
  await page.reload();
  await wizard.sees('Waiting for a sponsor');

  const { elsewhere, sponsor, payer } = await openSponsor(browser, sandbox, gpg);
  const asked: string[] = [];
  elsewhere.on('request', (request) => asked.push(request.url()));
  await sponsor.page.goto(link);
  await sponsor.sees('This claim verifies');
  await sponsor.sees(wallet.address);
  await sponsor.sees(/^about [\d.]+ ETH/);
  await inspectScreen(sponsor.page, 'sponsor-offer');
  await sponsor.page.getByRole('link', { name: 'Skip to the content' }).press('Enter');
  await sponsor.connectWallet();
  await expect(sponsor.button('Pay and publish')).toBeEnabled();
  await inspectScreen(sponsor.page, 'sponsor-pay');
  await sponsor.button('Pay and publish').click();
  await expect(sponsor.heading('The claim is published')).toBeVisible();
  await sponsor.page.reload();
  await sponsor.sees('has been used');
  expect(asked.filter((url) => url.split('#')[0]!.includes('handoff='))).toEqual([]);
  await elsewhere.close();

  await expectClaimOnChain(sandbox, wallet.address, fingerprint);
  expect([wallet.transactions.length, payer.transactions.length]).toEqual([0, 1]);
  await wizard.seesSuccess();
});

test('a bad permission is refused before the wallet is asked', async ({
  page,
  wizard,
  gpg,
  wallet,
}) => {
  await wizard.toReviewStep(await gpg.newKey());
  const link = await signLink(wizard);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    wizard.button('Download it as a file').click(),
  ]);
  const fields = fieldsOfLink(link);
  const refused = async (url: string, words: string) => {
    await page.goto(url);
    await wizard.sees(words);
    await expect(wizard.button('Pay and publish')).toBeHidden();
  };

  await page.goto('/sponsor');
  await inspectScreen(page, 'sponsor');
  await wizard.chooseFile(
    wizard.field('Sponsor link or permission file'),
    readFileSync(await download.path()),
  );
  await expect(wizard.button('Pay and publish')).toBeEnabled();
  await refused(linkOf({ ...fields, network: 'mainnet' }), 'is for Ethereum mainnet');
  await refused(
    linkOf({ ...fields, authorization: { ...fields.authorization!, deadline: 2e9 } }),
    'altered',
  );
  await refused(link.slice(0, 400), 'not a whole sponsor link');

  await page.goto(link);
  await page.getByRole('link', { name: 'cancel it' }).click();
  await wizard.button('Cancel my sponsor links').click();
  await wizard.sees('Your sponsor links are cancelled.');
  await refused(link, 'was cancelled by its owner');
  expect(wallet.transactions).toHaveLength(1);
});

test('a sponsor who pays first is not reported as a cancellation', async ({
  page,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  await wizard.toReviewStep(await gpg.newKey());
  const { handoff } = parseHandoff(await signLink(wizard)) as { handoff: Handoff };
  await page.getByRole('link', { name: 'Cancel it' }).click();
  const prompt = wallet.holdNext('eth_sendTransaction');
  await wizard.button('Cancel my sponsor links').click();
  await prompt;
  const { client, accounts } = sandbox.chain;
  await client.sendTransaction({
    account: accounts[2]!,
    to: REGISTRY_ADDRESS,
    data: encodeWrite(writeOf(handoff)),
  });
  await wizard.sees('A sponsor published your claim before');
  await page.goto('/');
  await wizard.seesSuccess();
});

for (const tool of ['Signet', 'another tool']) {
  test(`a link does not bring back a claim that its owner revoked with ${tool}`, async ({
    page,
    wizard,
    gpg,
    wallet,
    sandbox,
  }) => {
    const { client, accounts } = sandbox.chain;
    await wizard.toReviewStep(await gpg.newKey());
    const link = await signLink(wizard);
    const { handoff } = parseHandoff(link) as { handoff: Handoff };
    const sponsored = writeOf(handoff);
    const sendOwn = (data: Hex) => sendAs(client, wallet.address, { to: REGISTRY_ADDRESS, data });
    await sendOwn(encodeWrite(effectOf(sponsored)));
    const paying = {
      account: accounts[2]!,
      to: REGISTRY_ADDRESS,
      data: encodeWrite(sponsored),
    } as const;

    if (tool === 'Signet') {
      await page.goto('/manage');
      await wizard.button('Revoke').click();
      await wizard.button('Revoke the claim').click();
      await expect(wizard.button('Mark as compromised')).toBeVisible();
      await expect(client.call(paying)).rejects.toThrow();
    } else {
      await sendOwn(
        encodeFunctionData({ abi: registryAbi, functionName: 'revoke', args: [0n, 'retired'] }),
      );
      // The registry would take it, so only Signet stands in the way.
      await client.call(paying);
    }
    await page.goto(link);
    await wizard.sees(
      tool === 'Signet' ? 'was cancelled by its owner' : 'would bring that claim back',
    );
    await expect(wizard.button('Pay and publish')).toBeHidden();
  });
}
