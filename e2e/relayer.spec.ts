import { concat } from 'viem';
import { expectClaimOnChain } from './support/expectClaimOnChain';
import { expect, test } from './support/fixtures';
import { payThroughRelayer } from './support/payThroughRelayer';

for (const upgraded of [false, true]) {
  test(`a relayer pays for an EIP-7702 account, upgraded ${upgraded ? 'before' : 'by the claim'}`, async ({
    page,
    wizard,
    gpg,
    wallet,
    sandbox,
  }) => {
    const { client } = sandbox.chain;
    const { relayer, manager, delegator, upgrade } = await payThroughRelayer(sandbox.chain, wallet);
    if (upgraded) await upgrade();
    const balance = await client.getBalance(wallet.account);
    const fingerprint = await gpg.newKey();
    await wizard.toFingerprintStep();
    const codeRead = page.waitForResponse((response) =>
      new RegExp(`eth_getCode.*${wallet.address}`, 'i').test(response.request().postData() ?? ''),
    );
    await wizard.listing.fill(fingerprint);
    await (await codeRead).finished();
    await page.evaluate(() => new Promise(requestAnimationFrame));
    // It may have code, but it has no co-signer to wait for.
    await expect(wizard.button('Go on without a signature')).toBeHidden();
    await wizard.signFingerprint(fingerprint);
    await wizard.signAddress();
    await wizard.publish();
    await wizard.seesSuccess();

    await expectClaimOnChain(sandbox, wallet.address, fingerprint);
    const [paid] = (await client.getBlock({ includeTransactions: true })).transactions;
    expect(paid).toMatchObject({ from: relayer.toLowerCase(), to: manager });
    await wizard.sees(paid!.hash);
    expect(await client.getCode(wallet.account)).toBe(concat(['0xef0100', delegator]));
    expect(await client.getBalance(wallet.account)).toBe(balance);
  });
}

test('an account with no ETH is warned and offered a sponsor, and its wallet may still pay', async ({
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  await payThroughRelayer(sandbox.chain, wallet);
  await wallet.setBalance('0');
  const fingerprint = await gpg.newKey();
  await wizard.toReviewStep(fingerprint);
  await wizard.sees('too little ETH: it holds 0 ETH');
  await wizard.sees(/in other tokens, go on.*have someone else pay, below/);
  await wizard.sees('No ETH? Have someone else pay');
  await wizard.publish();
  await wizard.seesSuccess();
  await expectClaimOnChain(sandbox, wallet.address, fingerprint);
});
