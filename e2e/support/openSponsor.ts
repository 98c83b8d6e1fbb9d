import type { Browser } from '@playwright/test';
import type { Sandbox } from '@/sandbox/startSandbox';
import type { Gpg } from '@/test/gpg';
import { AppPage } from '../pages/AppPage';
import { HeadlessWallet } from './HeadlessWallet';

/** Another person's browser, with a wallet that holds ETH. Close `elsewhere` when done. */
export async function openSponsor(browser: Browser, sandbox: Sandbox, gpg: Gpg) {
  const elsewhere = await browser.newContext();
  const payer = new HeadlessWallet(elsewhere, sandbox.chain);
  await payer.install();
  await payer.setBalance('1');
  return { elsewhere, payer, sponsor: new AppPage(await elsewhere.newPage(), gpg) };
}
