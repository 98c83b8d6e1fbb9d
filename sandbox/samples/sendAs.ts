import { type Address, getAddress, type Hex, keccak256, parseEther, stringToHex } from 'viem';
import { mined } from '@/sandbox/chain/mined';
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
  call: { to?: Address; data: Hex },
): Promise<void> {
  await client.impersonateAccount({ address: account });
  await client.setBalance({ address: account, value: parseEther('10000') });
  await mined(client, await client.sendTransaction({ account, gas: GAS, ...call }));
}
