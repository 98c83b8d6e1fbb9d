import { type Address, type Hex, zeroAddress } from 'viem';
import { getCode, readContract } from 'viem/actions';
import { licenceTokenAbi as abi } from '@/contracts-abi/licenceTokenAbi';
import type { ReadClient } from '@/lib/registry/createReadClient';
import type { At } from '@/lib/registry/readTogether';

/** An address's token, whether or not it has run out. */
export type HeldToken = { nullifier: bigint; validUntil: Date; attestedBy: string };

export async function readHeldToken(
  client: ReadClient,
  address: Address,
  holder: Address,
  at?: At,
): Promise<HeldToken | null> {
  const call = { address, abi, args: [holder], ...at } as const;
  const [nullifier, [until, attestedBy]] = await Promise.all([
    readContract(client, { ...call, functionName: 'tokenOf' }),
    readContract(client, { ...call, functionName: 'attestationOf' }),
  ]);
  if (nullifier === 0n) return null;
  return { nullifier, validUntil: new Date(Number(until) * 1000), attestedBy };
}

/** Who holds this licence's token, or held it last. Null if it never had one. */
export async function readLastHolder(
  client: ReadClient,
  address: Address,
  nullifier: Hex,
): Promise<Address | null> {
  const args = [BigInt(nullifier)] as const;
  const holder = await readContract(client, { address, abi, functionName: 'lastHolderOf', args });
  return holder === zeroAddress ? null : holder;
}

export function isSpent(
  client: ReadClient,
  address: Address,
  serial: Hex,
  at?: At,
): Promise<boolean> {
  return readContract(client, { address, abi, functionName: 'spent', args: [serial], ...at });
}

/** The address whose vouchers the contract takes. Null where there is no contract. */
export async function readSigner(client: ReadClient, address: Address): Promise<Address | null> {
  if (!(await getCode(client, { address }))) return null;
  return readContract(client, { address, abi, functionName: 'signer' });
}
