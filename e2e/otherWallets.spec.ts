import { startSignet } from '@/test/startSignet';
import { AppPage } from './pages/AppPage';
import { newAccount } from './support/HeadlessWallet';
import { expect, SIGNET, test } from './support/fixtures';
import { watchScripts } from './support/scriptWeight';

/** The part of Safe's frame protocol that says which Safe is open. */
const safePage = (app: string, safeAddress: string) => `<iframe src="${app}"></iframe><script>
  addEventListener('message', ({ data: { id, method }, source }) => {
    const data = { safeAddress: '${safeAddress}', chainId: 31337, threshold: 1, owners: [] };
    if (method === 'getSafeInfo') source.postMessage({ id, success: true, data, version: '9.1.0' }, '*');
  });
</script>`;

test('as a Safe App it connects to the Safe by itself', async ({ page, context, app }) => {
  const { address } = newAccount();
  await context.grantPermissions(['local-network-access']);
  await page.route('https://app.safe.global/', (route) =>
    route.fulfill({ contentType: 'text/html', body: safePage(app, address) }),
  );
  await page.goto('https://app.safe.global/');
  await expect(page.frameLocator('iframe').getByRole('main')).toContainText(
    `Connected as${address}`,
  );
});

test('WalletConnect is offered only with its ID, and is not called before a click', async ({
  page,
  context,
  gpg,
  sandbox,
}) => {
  const visitor = new AppPage(page, gpg);
  const walletConnect = page.getByRole('button', { name: /WalletConnect/ });
  await visitor.openWithWalletCode('/');
  await visitor.button('Connect Wallet').click();
  await expect(page.getByRole('button', { name: /Coinbase Wallet/ })).toBeVisible();
  await expect(walletConnect).toBeHidden();

  const env = { ...sandbox.env, SIGNET_WALLETCONNECT_PROJECT_ID: '0'.repeat(32) };
  const { urls, stop } = await startSignet(SIGNET, ['serve', '--port', '0'], env);
  try {
    const { otherHosts } = watchScripts(context);
    await visitor.openWithWalletCode(urls[0]!);
    await page.waitForLoadState('networkidle');
    expect([...otherHosts]).toEqual([]);
    await visitor.button('Connect Wallet').click();
    await expect(walletConnect).toBeVisible();
    await page.waitForLoadState('networkidle');
  } finally {
    await page.close();
    await stop();
  }
});
