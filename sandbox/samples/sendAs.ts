import {
  type Address,
  getAddress,
  type Hex,
  keccak256,
  parseEther,
  stringToHex,
  withRetry,
} from 'viem';
import type { DevClient } from '@/sandbox/chain/startChain';

const GAS = 10_000_000n;

/** An address that is the same on every run, and to which nobody has the key. */
export function addressFor(label: string): Address {
  return getAddress(keccak256(stringToHex(label)).slice(0, 42));
}

/** Sends from any address, so that anvil's own accounts stay unused. Resolves once mined. */
export async function sendAs(
  client: DevClient,
  account: Address,
  call: { to: Address; data: Hex },
): Promise<void> {
  await client.impersonateAccount({ address: account });
  await client.setBalance({ address: account, value: parseEther('10000') });
  const hash = await client.sendTransaction({ account, gas: GAS, ...call });
  // After a miss viem's own wait looks again only at the next block, which here may never come.
  const polling = { delay: 10, retryCount: 3000 };
  const { status } = await withRetry(() => client.getTransactionReceipt({ hash }), polling);
  if (status !== 'success') throw new Error(`The transaction from ${account} reverted.`);
}
