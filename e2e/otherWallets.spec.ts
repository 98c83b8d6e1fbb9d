import type { Locator } from '@playwright/test';
import jsQR from 'jsqr';
import { startSignet } from '@/test/startSignet';
import { WizardPage } from './pages/WizardPage';
import { expect, SIGNET, test as base } from './support/fixtures';
import { HeadlessWallet } from './support/HeadlessWallet';
import { inspectScreen } from './support/inspectScreen';
import { watchScripts } from './support/scriptWeight';
import { WalletConnectPhone } from './support/WalletConnectPhone';

/** `visitor` has no wallet in the browser. */
const test = base.extend<{ visitor: WizardPage; appWithWalletConnect: string }>({
  visitor: ({ page, gpg }, use) => use(new WizardPage(page, gpg)),
  appWithWalletConnect: async ({ page, sandbox }, use) => {
    const env = { ...sandbox.env, SIGNET_WALLETCONNECT_PROJECT_ID: '0'.repeat(32) };
    const { urls, stop } = await startSignet(SIGNET, ['serve', '--port', '0'], env);
    await use(urls[0]!);
    await page.close();
    await stop();
  },
});

async function openOtherWallets(visitor: WizardPage): Promise<void> {
  await visitor.button('Connect Wallet').click();
  await visitor.button(/Other wallets/).click();
}

/** Reads a QR code from the screen's pixels, as a camera would. */
async function readQrCode(area: Locator): Promise<string | undefined> {
  const png = (await area.screenshot()).toString('base64');
  const { pixels, width, height } = await area.page().evaluate(async (png) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
    await image.decode();
    const { width, height } = image;
    const canvas = new OffscreenCanvas(width, height).getContext('2d')!;
    canvas.drawImage(image, 0, 0);
    return { pixels: canvas.getImageData(0, 0, width, height).data, width, height };
  }, png);
  return jsQR(pixels, width, height)?.data;
}

test('WalletConnect is offered only with its ID, and is not called before a click', async ({
  page,
  context,
  visitor,
  appWithWalletConnect,
}) => {
  const walletConnect = visitor.button('WalletConnect');
  await page.goto('/');
  await openOtherWallets(visitor);
  await expect(visitor.button('Coinbase Wallet')).toBeVisible();
  await expect(walletConnect).toBeHidden();

  const { otherHosts } = watchScripts(context);
  await page.goto(appWithWalletConnect);
  await page.waitForLoadState('networkidle');
  expect([...otherHosts]).toEqual([]);
  await openOtherWallets(visitor);
  await expect(walletConnect).toBeVisible();
  await page.waitForLoadState('networkidle');
});

test('WalletConnect shows a QR code, and the phone that scans it signs', async ({
  page,
  context,
  visitor,
  gpg,
  sandbox,
  appWithWalletConnect,
}) => {
  const phone = new WalletConnectPhone(sandbox.chain.network.chainId);
  await phone.install(context);
  await page.goto(appWithWalletConnect);
  await openOtherWallets(visitor);
  await visitor.button('WalletConnect').click();
  const dialog = page.getByRole('dialog').getByRole('document');
  let uri: string | undefined;
  await expect.poll(async () => (uri = await readQrCode(dialog))).toMatch(/^wc:\w{64}@2\?/);
  await inspectScreen(page, 'walletconnect');

  const proposal = await phone.scan(uri!);
  expect(proposal.proposer.metadata).toMatchObject({ name: 'Signet' });
  await visitor.sees(phone.account.address);
  await page.reload();
  await visitor.button('Continue').click();
  await visitor.listing.fill(await gpg.newKey());
  await visitor.button('Sign with Wallet').click();
  await visitor.sees('signature checks out');
  await visitor.button('Disconnect').click();
  await expect.poll(() => phone.heard).toEqual(['personal_sign', 'wc_sessionDelete']);
});

test.describe('on a phone', () => {
  test.use({
    userAgent: 'Mozilla/5.0 (Linux; Android 15) AppleWebKit/537.36 Chrome/140.0.0.0 Mobile',
    viewport: { width: 375, height: 560 },
    hasTouch: true,
  });

  test('with no wallet, the list offers to open the page in MetaMask', async ({
    page,
    visitor,
    app,
  }) => {
    const link = page.getByRole('dialog').getByRole('link', { name: 'Open in MetaMask' });
    const href = `https://metamask.app.link/dapp/${new URL(app).host}/manage`;
    await page.goto('/manage?private#private');
    await visitor.button('Connect Wallet').tap();
    await expect(link).toHaveAttribute('href', href);
    await expect(link).toBeInViewport({ ratio: 1 });
    await expect(visitor.button('Close')).toBeInViewport({ ratio: 1 });
    await inspectScreen(page, 'phone-no-wallet');

    await visitor.button(/Other wallets/).tap();
    await expect(page.locator('[data-rk]').getByText('Coinbase')).toBeInViewport();
  });

  test('a wallet that only announces itself is listed, and connects', async ({
    page,
    context,
    visitor,
    sandbox,
  }) => {
    const wallet = new HeadlessWallet(context, sandbox.chain, { setsWindow: false });
    await wallet.install();
    await page.goto('/');
    await visitor.button('Connect Wallet').tap();
    const listed = page.getByRole('button', { name: /Headless Wallet/ });
    await expect(listed).toBeInViewport();
    await expect(page.getByText('Open in MetaMask').filter({ visible: true })).toBeHidden();
    await inspectScreen(page, 'phone-announced');
    await listed.tap();
    await visitor.sees(wallet.address);
  });
});
