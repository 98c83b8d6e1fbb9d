import { withTimeout, type WalletClient } from 'viem';
import type { Account } from './account';
import { WalletError } from './walletFaultOf';

/** Neither question shows a prompt, but a locked extension may never answer them. */
const PATIENCE_MS = 10_000;

/** Asks the wallet itself, since its events may lag or never come. */
export async function assertWalletIsOn(
  wallet: Pick<WalletClient, 'request'>,
  account: Account,
): Promise<void> {
  const [chainId, addresses] = await withTimeout(
    () =>
      Promise.all([
        wallet.request({ method: 'eth_chainId' }),
        wallet.request({ method: 'eth_accounts' }),
      ]),
    { timeout: PATIENCE_MS, errorInstance: new WalletError('silent') },
  );
  if (addresses.length === 0) throw new WalletError('locked');
  const offered = addresses.some(
    (address) => address.toLowerCase() === account.address.toLowerCase(),
  );
  if (!offered || Number(chainId) !== account.chainId) throw new WalletError('moved');
}
