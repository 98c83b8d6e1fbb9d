import { concat } from 'viem';
import { expectClaimOnChain } from './support/expectClaimOnChain';
import { expect, test } from './support/fixtures';
import { payThroughRelayer } from './support/payThroughRelayer';

for (const upgraded of [false, true]) {
  test(`a relayer pays for an EIP-7702 account, upgraded ${upgraded ? 'before' : 'by the claim'}`, async ({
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
    await wizard.claim(fingerprint);

    await expectClaimOnChain(sandbox, wallet.address, fingerprint);
    const [paid] = (await client.getBlock({ includeTransactions: true })).transactions;
    expect(paid).toMatchObject({ from: relayer.toLowerCase(), to: manager });
    await wizard.sees(paid!.hash);
    expect(await client.getCode(wallet.account)).toBe(concat(['0xef0100', delegator]));
    expect(await client.getBalance(wallet.account)).toBe(balance);
  });
}
