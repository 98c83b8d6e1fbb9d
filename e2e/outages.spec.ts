import { answerRealHosts, KEYSERVER_HOST, OUTAGES, RPC_HOSTS } from './support/answerRealHosts';
import { expectClaimOnChain } from './support/expectClaimOnChain';
import { expect, test } from './support/fixtures';

test.use({ mainnet: true });

const UNREACHABLE = 'Ethereum could not be reached';
const KEYSERVER_WORDS = {
  refusal: 'is down',
  silence: 'did not answer',
  429: 'is rate-limiting',
  html: 'is down',
};

for (const outage of OUTAGES) {
  test(`every step recovers from ${outage} by all nodes and the keyserver`, async ({
    page,
    context,
    wizard,
    gpg,
    wallet,
    sandbox,
  }) => {
    test.slow();
    const { outages } = await answerRealHosts(context, sandbox);
    const cut = () => [...RPC_HOSTS, KEYSERVER_HOST].forEach((host) => outages.set(host, outage));
    const mend = () => outages.clear();
    const fingerprint = await gpg.newKey();
    await sandbox.services.keyserver.publish(await gpg.export(fingerprint));

    await test.step('connect and fingerprint', async () => {
      cut();
      await page.goto('/');
      await wizard.connectWallet();
      await wizard.sees(UNREACHABLE);
      mend();
      await wizard.button('Try again').click();
      await wizard.sees('None yet.');
      cut();
      await wizard.button('Continue').click();
      await wizard.signFingerprint(fingerprint);
    });

    await test.step('gpg signature', async () => {
      await wizard.sees(KEYSERVER_WORDS[outage]);
      await wizard.signedMessage.fill((await wizard.signThenExport())[0]);
      mend();
      await wizard.button('Ask the keyserver again').click();
      await wizard.sees('Verified: your key signed this address.');
    });

    await test.step('review', async () => {
      cut();
      await wizard.button('Continue').click();
      await wizard.sees(UNREACHABLE);
      mend();
      await wizard.button('Try again').click();
      await wizard.sees(/gas at .* gwei/);
      cut();
      await wizard.publish();
      await wizard.sees(UNREACHABLE);
      expect(wallet.transactions).toEqual([]);
      mend();
    });

    await test.step('following the transaction', async () => {
      wallet.answerNext('eth_sendTransaction', (approve) => (cut(), approve()));
      await wizard.publish();
      await wizard.sees('Ethereum cannot be reached just now.');
      mend();
      await wizard.seesSuccess();
    });

    expect(wallet.transactions).toHaveLength(1);
    await expectClaimOnChain(sandbox, wallet.address, fingerprint);
  });
}
