import { serializeErc6492Signature, type Hex } from 'viem';
import { AppPage } from './pages/AppPage';
import { expectClaimOnChain } from './support/expectClaimOnChain';
import { expect, test } from './support/fixtures';
import { newAccount } from './support/HeadlessWallet';
import { inspectScreen } from './support/inspectScreen';
import { becomeSmartWallet } from './support/smartWallet';

const REFUSALS = [
  [4001, 'declined in your wallet'],
  [4100, 'Your wallet is locked'],
  [-32002, 'still has an earlier request open'],
] as const;

test('with no wallet installed, the page says how to get one', async ({ page, gpg }) => {
  const app = new AppPage(page, gpg);
  await page.goto('/', { waitUntil: 'networkidle' });
  await app.button('Connect Wallet').click();
  await expect(page.getByRole('dialog')).toContainText('Coinbase Wallet');
  await inspectScreen(page, 'wallet-list');
  await page.keyboard.press('Escape');
  await app.sees('No wallet is installed in this browser.');
  await expect(page.getByRole('dialog')).toBeHidden();
  await inspectScreen(page, 'no-wallet');
});

test('each refusal, at each prompt, is put in words and can be tried again', async ({
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  const fingerprint = await gpg.newKey();
  await wizard.page.goto('/');
  for (const [code, words] of REFUSALS) {
    wallet.refuseNext('eth_requestAccounts', code);
    await wizard.connectWallet();
    await wizard.sees(words);
  }
  await wizard.connectWallet();
  await wizard.button('Continue').click();

  await wizard.listing.fill(fingerprint);
  for (const [code, words] of [...REFUSALS, [4900, 'lost its connection'] as const]) {
    wallet.refuseNext('personal_sign', code);
    await wizard.button('Sign with Wallet').click();
    await wizard.sees(words);
  }
  await wizard.signFingerprint(fingerprint);
  await wizard.signAddress();

  for (const [code, words] of REFUSALS) {
    wallet.refuseNext('eth_sendTransaction', code);
    await wizard.publish();
    await wizard.sees(words);
  }
  await wizard.publish();
  await wizard.seesSuccess();
  await expectClaimOnChain(sandbox, wallet.address, fingerprint);
  expect(await sandbox.chain.client.getTransactionCount({ address: wallet.address })).toBe(1);
});

test('a hardware wallet’s refusal sends nothing, and names its cure', async ({
  page,
  wizard,
  gpg,
  wallet,
}) => {
  // MetaMask's engine makes -32603 of whatever a device's keyring throws.
  const deviceSays = (method: string, message: string) =>
    wallet.answerNext(method, () => Promise.reject(new Error(message)));
  await wizard.toFingerprintStep();
  const fingerprint = await gpg.newKey();
  await wizard.listing.fill(fingerprint);
  deviceSays('personal_sign', 'Ledger: Ethereum app closed. Open it to unlock.');
  await wizard.button('Sign with Wallet').click();
  await wizard.sees('open the Ethereum app');
  // A device may end its signature in 0 or 1, where others have 27 or 28.
  wallet.answerNext('personal_sign', async (approve) =>
    String(await approve())
      .replace(/1b$/, '00')
      .replace(/1c$/, '01'),
  );
  await wizard.signFingerprint(fingerprint);
  await wizard.signAddress();

  for (const [message, cure] of [
    ['Ledger: User rejected the transaction', 'Nothing was signed or sent.'],
    ['Ledger: Device is locked. Unlock it to continue.', 'Nothing was sent. Plug it in, unlock it'],
    ['Action cancelled by user', 'Nothing was signed or sent.'],
    ['Ledger: Blind signing must be enabled', /Nothing was sent\..* turn on Blind signing/],
  ] as const) {
    deviceSays('eth_sendTransaction', message);
    await wizard.publish();
    await wizard.sees(cure);
  }
  await inspectScreen(page, 'blind-signing');
  await wizard.publish();
  await wizard.seesSuccess();
});

test('a wallet that locks midway loses nothing', async ({ wizard, gpg, wallet }) => {
  await wizard.toSignatureStep(await gpg.newKey());
  await wizard.signedMessage.fill('half a paste');
  await wallet.lock();
  await wizard.sees('Your wallet has locked or disconnected.');
  await wizard.connectWallet();
  await expect(wizard.signedMessage).toHaveValue('half a paste');
});

test('on another chain the page offers to switch, and adds the sandbox', async ({
  page,
  wizard,
  gpg,
  wallet,
}) => {
  wallet.chainId = 1;
  wallet.knownChains = new Set([1]);
  await page.goto('/');
  await wizard.connectWallet();
  await inspectScreen(page, 'wrong-network');
  wallet.refuseNext('wallet_switchEthereumChain');
  await wizard.button('Switch to Signet sandbox').click();
  await wizard.sees('declined in your wallet');
  await wizard.button('Switch to Signet sandbox').click();
  await wizard.button('Continue').click();
  expect(wallet.knownChains).toContain(31337);

  await wizard.signFingerprint(await gpg.newKey());
  await wizard.signAddress();
  await wallet.useChain(1);
  await expect(wizard.publishButton).toBeHidden();
  await wizard.button('Switch to Signet sandbox').click();
  await expect(wizard.publishButton).toBeVisible();
});

test('a chain or account that changes with no event stops the write', async ({
  wizard,
  gpg,
  wallet,
}) => {
  await wizard.toReviewStep(await gpg.newKey());
  wallet.chainId = 1;
  await wizard.publish();
  await wizard.sees('moved to another account or network');
  wallet.chainId = 31337;
  wallet.account = newAccount();
  await wizard.publish();
  // MetaMask's provider makes up for the missing event once it is asked.
  await wizard.sees('Your wallet changed to another account.');
  expect(wallet.transactions).toEqual([]);
});

test('nothing signed for one account is used for another', async ({ wizard, gpg, wallet }) => {
  const fingerprint = await gpg.newKey();
  const first = wallet.account;
  await wizard.toSignatureStep(fingerprint);
  const signedForFirst = await wizard.runCommand('--clearsign');
  await wizard.signAddress();

  await wallet.useAccount(newAccount());
  await wizard.sees('Your wallet changed to another account.');
  await wizard.button('Continue').click();
  await expect(wizard.listing).toHaveValue('');
  await wizard.signFingerprint(fingerprint);
  await wizard.signedMessage.fill(signedForFirst);
  await wizard.sees(new RegExp(`signed for ${first.address}.*${wallet.address}`, 'i'));
  await expect(wizard.button('Continue')).toBeDisabled();

  await wallet.useAccount(first);
  await wizard.publish();
  await wizard.seesSuccess();
  expect(wallet.transactions.map(({ from }) => from)).toEqual([first.address]);
});

test('a signature by another account is refused', async ({ wizard, gpg, wallet }) => {
  await wizard.toFingerprintStep();
  await wizard.listing.fill(await gpg.newKey());
  wallet.answerNext('personal_sign', (_, [raw]) =>
    newAccount().signMessage({ message: { raw: raw as Hex } }),
  );
  await wizard.button('Sign with Wallet').click();
  await wizard.sees('is not this account’s signature');
  await expect(wizard.button('Continue')).toBeHidden();
});

test('a contract wallet’s signature is checked by ERC-6492, then by ERC-1271', async ({
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  const { factory, factoryData, deploy } = await becomeSmartWallet(sandbox.chain, wallet);
  wallet.answerNext('personal_sign', async (approve) =>
    serializeErc6492Signature({
      address: factory,
      data: factoryData,
      signature: (await approve()) as Hex,
    }),
  );
  await wizard.toFingerprintStep();
  await wizard.listing.fill(await gpg.newKey());
  await wizard.button('Sign with Wallet').click();
  await wizard.sees('signature checks out');

  await wizard.listing.fill(await gpg.newKey('Other <other@example.org>'));
  await wizard.button('Sign with Wallet').click();
  await wizard.sees('is not this account’s signature');
  await deploy();
  await wizard.button('Sign with Wallet').click();
  await wizard.sees('signature checks out');
});

test('a Safe answers 0x, then a hash that never gets a receipt', async ({
  page,
  wizard,
  gpg,
  wallet,
  sandbox,
}) => {
  const safe = await becomeSmartWallet(sandbox.chain, wallet);
  await safe.deploy();
  const safeTxHash = `0x${'5a'.repeat(32)}`;
  wallet.answerNext('personal_sign', () => '0x');
  wallet.answerNext('eth_sendTransaction', () => safeTxHash);
  const fingerprint = await gpg.newKey();
  await wizard.toReviewStep(fingerprint);
  await wizard.sees('"signature": null');
  await wizard.publish();
  await wizard.sees('Waiting for it to enter a block.');

  await page.clock.setSystemTime(Date.now() + 86_400_000);
  await page.reload();
  await wizard.sees('With a Safe that is normal');
  const { transactionHash } = await safe.execute(wallet.transactions[0]!);
  await wizard.seesSuccess();
  await wizard.sees(transactionHash);
  await expectClaimOnChain(sandbox, wallet.address, fingerprint);
  expect(wallet.transactions).toHaveLength(1);
});
