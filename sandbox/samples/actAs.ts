import { type Address, getAddress, keccak256, parseEther, stringToHex } from 'viem';
import type { DevClient } from '@/sandbox/chain/startChain';

/** An address that is the same on every run, and to which nobody has the key. */
export function addressFor(label: string): Address {
  return getAddress(keccak256(stringToHex(label)).slice(0, 42));
}

/** Funds any address and lets anvil send from it, so that anvil's own accounts stay unused. */
export async function actAs(client: DevClient, address: Address): Promise<void> {
  await client.impersonateAccount({ address });
  await client.setBalance({ address, value: parseEther('10000') });
}
