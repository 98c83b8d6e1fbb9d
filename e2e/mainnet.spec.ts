import { bytesToHex, decodeFunctionData } from 'viem';
import { registryAbi } from '@/contracts-abi/registryAbi';
import { answerRealHosts, KEYSERVER_HOST, OUTAGES, RPC_HOSTS } from './support/answerRealHosts';
import { expectClaimOnChain } from './support/expectClaimOnChain';
import { expect, test } from './support/fixtures';

test.use({ mainnet: true });

test('with no settings, the wallet is handed a claim for the real registry on chain 1', async ({
  page,
  context,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  const { asked } = await answerRealHosts(context, sandbox);
  const fingerprint = await gpg.newKey();
  await sandbox.services.keyserver.publish(await gpg.export(fingerprint));

  await page.goto('/', { waitUntil: 'networkidle' });
  await wizard.button('Connect Wallet').click();
  await expect(page.getByRole('button', { name: /Coinbase Wallet/ })).toBeVisible();
  await expect(page.getByText(/test wallet|sandbox/i)).toHaveCount(0);
  expect(asked).toEqual([]);

  await wizard.toFingerprintStep();
  await expect(wizard.listing).toBeVisible();
  await expect(page.getByText(/sample|sandbox/i)).toHaveCount(0);
  expect((await page.request.get(`/api/sample-key?address=${wallet.address}`)).status()).toBe(404);
  await wizard.signFingerprint(fingerprint);
  await wizard.signAddress('keyserver');
  await wizard.publish();
  await wizard.seesSuccess();
  const { key, signature } = await expectClaimOnChain(sandbox, wallet.address, fingerprint);
  expect(wallet.transactions).toEqual([
    {
      from: wallet.address,
      to: '0xFa6956c11163517249f8A67F5560a4406B519451',
      chainId: '0x1',
      data: expect.any(String),
    },
  ]);
  expect(decodeFunctionData({ abi: registryAbi, data: wallet.transactions[0]!.data })).toEqual({
    functionName: 'attest',
    args: [`0x${fingerprint.toLowerCase()}`, bytesToHex(signature), bytesToHex(key)],
  });
  const [hash] = (await sandbox.chain.client.getBlock()).transactions;
  await expect(page.getByRole('link', { name: /Etherscan/ })).toHaveAttribute(
    'href',
    `https://etherscan.io/tx/${hash}`,
  );
  expect(new Set(asked)).toEqual(new Set([RPC_HOSTS[0], KEYSERVER_HOST]));
});

for (const outage of OUTAGES) {
  test(`the next RPC node is tried after ${outage}`, async ({
    context,
    wizard,
    gpg,
    wallet,
    sandbox,
  }) => {
    const { outages } = await answerRealHosts(context, sandbox);
    outages.set(RPC_HOSTS[0]!, outage);
    const fingerprint = await gpg.newKey();
    await wizard.claim(fingerprint);
    await expectClaimOnChain(sandbox, wallet.address, fingerprint);
  });
}

test('a sped-up transaction is linked under its new hash', async ({
  page,
  context,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  await answerRealHosts(context, sandbox);
  const { client } = sandbox.chain;
  await wizard.toReviewStep(await gpg.newKey());
  await client.setAutomine(false);
  await wizard.publish();
  await expect(page.getByRole('link', { name: /Etherscan/ })).toBeVisible();
  const { to, data } = wallet.transactions[0]!;
  const faster = await client.sendTransaction({
    account: wallet.account,
    to,
    data,
    nonce: 0,
    gas: 2_000_000n,
    gasPrice: 10n ** 11n,
  });
  await client.mine({ blocks: 1 });
  await wizard.seesSuccess();
  await expect(page.getByRole('link', { name: /Etherscan/ })).toHaveAttribute(
    'href',
    `https://etherscan.io/tx/${faster}`,
  );
  expect(wallet.transactions).toHaveLength(1);
});
