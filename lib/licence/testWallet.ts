import type { Settings } from '@/lib/settings/settings';
import type { WalletRequest } from './exchange';

export const TEST_WALLET_HOST = 'wallet.example';

export const TEST_LICENCES = {
  first: 'A valid licence',
  reissued: 'The same licence, issued again',
  second: 'Another valid licence',
  expired: 'An expired licence',
  revoked: 'A revoked licence',
  stranger: 'A licence from an unknown issuer',
};
export type TestLicenceName = keyof typeof TEST_LICENCES;
export const TEST_LICENCE_NAMES = Object.keys(TEST_LICENCES) as TestLicenceName[];

/** Where the sandbox's stand-in for a wallet app is. No other network has one. */
export function testWalletUrl({ network, mirrors }: Settings): string | undefined {
  return network.name === 'sandbox' ? mirrors[TEST_WALLET_HOST] : undefined;
}

export async function askTestWallet(
  url: string,
  licence: TestLicenceName,
  requests: WalletRequest[],
): Promise<unknown> {
  const body = JSON.stringify({ requests });
  return (await fetch(`${url}/${licence}`, { method: 'POST', body })).json();
}
