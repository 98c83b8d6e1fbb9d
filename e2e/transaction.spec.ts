import { type Hex, keccak256 } from 'viem';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { registryCalls } from '@/sandbox/chain/registryCalls';
import { nodeAt } from '@/test/nodes';
import { WizardPage } from './pages/WizardPage';
import { claimsOnChain } from './support/expectClaimOnChain';
import { expect, test } from './support/fixtures';
import type { Transaction } from './support/HeadlessWallet';
import { inspectScreen } from './support/inspectScreen';
import { putNodeInFront } from './support/putNodeInFront';

let fingerprint: string;

test.beforeEach(async ({ wizard, gpg }) => {
  fingerprint = await gpg.newKey();
  await wizard.toReviewStep(fingerprint);
  await wizard.sees(/gas at .* gwei/);
});

test('too little ETH is a warning, and the wallet has the last word', async ({
  page,
  wizard,
  wallet,
}) => {
  await wallet.setBalance('0');
  await page.reload();
  await wizard.sees(/too little ETH: it holds 0 ETH/);
  await inspectScreen(page, 'review-too-little');
  wallet.refuseNext('eth_sendTransaction', -32000, 'insufficient funds for gas * price + value');
  await wizard.publish();
  await wizard.sees('Your wallet says that this account has too little ETH');
  await wizard.button('Fund with 10 sandbox ETH').click();
  await expect(wizard.text(/it holds 0 ETH/)).toBeHidden();
  await wizard.publish();
  await wizard.seesSuccess();
});

test('a double click sends once', async ({ wizard, wallet }) => {
  await wizard.consent.check();
  await wizard.publishButton.evaluate((button: HTMLElement) => [button.click(), button.click()]);
  await wizard.seesSuccess();
  expect(wallet.transactions).toHaveLength(1);
});

test('consent withdrawn during the checks stops the write', async ({ wizard, wallet }) => {
  const lastCheck = wallet.holdNext('eth_accounts');
  await wizard.publish();
  const answer = await lastCheck;
  await wizard.consent.uncheck();
  await answer();
  await wizard.sees('You changed something while Signet was checking');
  expect(wallet.transactions).toEqual([]);
});

test('two tabs that publish together send once', async ({ context, wizard, gpg, wallet }) => {
  const other = new WizardPage(await context.newPage(), gpg);
  await other.page.goto('/');
  for (const tab of [wizard, other]) {
    await tab.consent.check();
    await expect(tab.publishButton).toBeEnabled();
  }
  const buttons = await Promise.all(
    [wizard, other].map((tab) => tab.publishButton.elementHandle()),
  );
  await Promise.all(
    buttons.map((button) => button!.evaluate((element: HTMLElement) => element.click())),
  );
  await wizard.seesSuccess();
  await other.seesSuccess();
  expect(wallet.transactions).toHaveLength(1);
});

test('a reload with the prompt open does not ask again', async ({ page, wizard, wallet }) => {
  const prompt = wallet.holdNext('eth_sendTransaction');
  await wizard.publish();
  const approve = await prompt;
  await page.reload();
  await wizard.sees('Waiting for your wallet.');
  await expect(wizard.publishButton).toBeHidden();
  await inspectScreen(page, 'confirm-in-wallet');
  await approve();
  await wizard.seesSuccess();
  expect(wallet.transactions).toHaveLength(1);
});

test('a wallet that sends and then reports an error is not asked again', async ({
  wizard,
  wallet,
}) => {
  let send: () => Promise<unknown>;
  wallet.answerNext('eth_sendTransaction', (approve) => {
    send = approve;
    throw Object.assign(new Error('Disconnected'), { code: 4900 });
  });
  await wizard.publish();
  await wizard.sees('It may have sent the transaction all the same');
  await send!();
  await wizard.seesSuccess();
  expect(wallet.transactions).toHaveLength(1);
});

test('a long wait is explained, and survives a reload', async ({
  page,
  wizard,
  wallet,
  sandbox,
}) => {
  await sandbox.chain.client.setAutomine(false);
  await wizard.publish();
  await wizard.sees('Waiting for it to enter a block.');
  await page.clock.setSystemTime(Date.now() + 600_000);
  await page.reload();
  await wizard.sees('It is taking longer than usual.');
  await inspectScreen(page, 'long-pending');
  await sandbox.chain.client.mine({ blocks: 1 });
  await wizard.seesSuccess();
  expect(wallet.transactions).toHaveLength(1);
});

test('a cancelled transaction leads back to the review', async ({ wizard, wallet, sandbox }) => {
  const { client } = sandbox.chain;
  await client.setAutomine(false);
  await wizard.publish();
  await wizard.sees(/^Transaction 0x/);
  await client.sendTransaction({
    account: wallet.account,
    to: wallet.address,
    nonce: 0,
    gasPrice: 10n ** 11n,
  });
  await client.mine({ blocks: 1 });
  await expect(wizard.heading('The transaction was cancelled')).toBeVisible();
  await client.setAutomine(true);
  await wizard.button('Go back').click();
  await wizard.publish();
  await wizard.seesSuccess();
});

test('a dropped transaction is sent again only on the person’s word', async ({
  page,
  wizard,
  wallet,
  sandbox,
}) => {
  const { client } = sandbox.chain;
  await client.setAutomine(false);
  await wizard.publish();
  const hash = await wizard
    .text(/^Transaction 0x/)
    .locator('code')
    .innerText();
  await client.dropTransaction({ hash: hash as Hex });
  await client.setAutomine(true);
  await page.clock.setSystemTime(Date.now() + 120_000);
  // It takes several looks, seconds apart.
  await expect(wizard.heading('The transaction seems to be dropped')).toBeVisible({
    timeout: 90_000,
  });
  expect(wallet.transactions).toHaveLength(1);
  await wizard.button('It is gone from my wallet: go back').click();
  await wizard.publish();
  await wizard.seesSuccess();
});

test('a transaction that only some nodes hold is never called dropped', async ({
  context,
  page,
  wizard,
  sandbox,
}) => {
  const { client } = sandbox.chain;
  const anvil = nodeAt(sandbox.rpcUrl);
  let looks = 0;
  // One node in three holds it.
  await putNodeInFront(context, sandbox, async (call) =>
    call.method === 'eth_getTransactionByHash' && looks++ % 3 > 0 ? { result: null } : anvil(call),
  );
  await client.setAutomine(false);
  await wizard.publish();
  await wizard.sees(/^Transaction 0x/);
  const headings = await page.evaluateHandle(() => {
    const shown = new Set<string>();
    const note = () =>
      shown.add([...document.querySelectorAll('h1')].find((h1) => h1.offsetParent)!.innerText);
    const changes = { subtree: true, childList: true, characterData: true };
    new MutationObserver(note).observe(document.body, changes);
    return note();
  });
  await page.clock.setSystemTime(Date.now() + 600_000);
  const before = looks;
  await expect.poll(() => looks, { timeout: 90_000 }).toBeGreaterThan(before + 3);
  await wizard.sees('It is taking longer than usual.');
  expect(await headings.evaluate((shown) => [...shown])).toEqual(['Transaction sent']);
  await client.mine({ blocks: 1 });
  await wizard.seesSuccess();
});

test('a private transaction that is cancelled is noticed, and one that is mined is found', async ({
  page,
  wizard,
  wallet,
  sandbox,
}) => {
  const { client } = sandbox.chain;
  const { account } = wallet;
  const withheld: Hex[] = [];
  wallet.broadcast = async ({ to, data }) => {
    const request = await client.prepareTransactionRequest({ account, to, data });
    withheld.push(await client.signTransaction({ ...request, account }));
    return keccak256(withheld.at(-1)!);
  };
  await wizard.publish();
  await wizard.sees('Waiting for it to enter a block.');
  await page.reload();
  await wizard.sees('Waiting for it to enter a block.');
  await client.sendTransaction({ account, to: account.address });
  await expect(wizard.heading('The transaction was probably cancelled')).toBeVisible();
  await inspectScreen(page, 'private-cancelled');
  expect(wallet.transactions).toHaveLength(1);

  await wizard.button('It is gone from my wallet: go back').click();
  await wizard.publish();
  await wizard.sees('Waiting for it to enter a block.');
  await client.sendRawTransaction({ serializedTransaction: withheld[1]! });
  await wizard.seesSuccess();
});

test('a transaction that fails in its block is not a success', async ({
  page,
  wizard,
  wallet,
  sandbox,
}) => {
  wallet.answerNext('eth_sendTransaction', (_, [sent]) => {
    const { to, data } = sent as Transaction;
    return sandbox.chain.client.sendTransaction({
      account: wallet.account,
      to,
      data,
      gas: 90_000n,
    });
  });
  await wizard.publish();
  await expect(wizard.heading('The transaction failed')).toBeVisible();
  await inspectScreen(page, 'transaction-failed');
  expect(await claimsOnChain(sandbox, wallet.address)).toEqual([]);
  await wizard.button('Go back').click();
  await expect(wizard.heading('Review and publish')).toBeFocused();
  await expect(wizard.publishButton).toBeVisible();
});

test('a revert that the simulation finds is put in words', async ({ wizard, wallet, sandbox }) => {
  const registry = registryCalls(sandbox.chain.client, wallet.address);
  await sandbox.chain.client.impersonateAccount({ address: wallet.address });
  await registry.write('attest', `0x${fingerprint}`, '0x88', '0x98');
  await registry.write('revoke', 0n, 'compromised');
  await wizard.publish();
  await wizard.sees(/marked .*compromised/);
  expect(wallet.transactions).toEqual([]);
});

test('a revocation that reaches the keyserver during the review stops the claim', async ({
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  await gpg.revoke(fingerprint);
  await sandbox.services.keyserver.upload(await gpg.export(fingerprint));
  await wizard.publish();
  await wizard.sees('The key was revoked on');
  expect(wallet.transactions).toEqual([]);
});

test('an address with no registry, or another version of it, is never paid', async ({
  wizard,
  wallet,
  sandbox,
}) => {
  const { client } = sandbox.chain;
  const address = REGISTRY_ADDRESS;
  const registry = (await client.getCode({ address }))!;
  // Answers 2 to every call.
  const version2 = '0x600260005260206000f3';
  try {
    await client.setCode({ address, bytecode: '0x' });
    await wizard.publish();
    await wizard.sees('there is no contract at');
    await client.setCode({ address, bytecode: version2 });
    await wizard.publish();
    await wizard.sees('the registry is version 2, not 3');
  } finally {
    await client.setCode({ address, bytecode: registry });
  }
  expect(wallet.transactions).toEqual([]);
});
