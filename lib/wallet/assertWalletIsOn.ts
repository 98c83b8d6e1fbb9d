import type { WalletClient } from 'viem';
import type { Account } from './account';

export class WalletMovedError extends Error {
  override name = 'WalletMovedError';
}

export class WalletLockedError extends Error {
  override name = 'WalletLockedError';
}

/** Asks the wallet itself, since its events may lag or never come. */
export async function assertWalletIsOn(
  wallet: Pick<WalletClient, 'request'>,
  account: Account,
): Promise<void> {
  const [chainId, addresses] = await Promise.all([
    wallet.request({ method: 'eth_chainId' }),
    wallet.request({ method: 'eth_accounts' }),
  ]);
  if (addresses.length === 0) throw new WalletLockedError();
  const offered = addresses.some(
    (address) => address.toLowerCase() === account.address.toLowerCase(),
  );
  if (!offered || Number(chainId) !== account.chainId) throw new WalletMovedError();
}
