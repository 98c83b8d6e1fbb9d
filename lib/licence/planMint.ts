import { type Address, isAddressEqual } from 'viem';
import type { ReadClient } from '@/lib/registry/createReadClient';
import { readHeldToken, readLastHolder } from '@/lib/token/readToken';
import type { Voucher } from '@/lib/token/voucher';
import { mintWrite } from '@/lib/write/tokenWrite';
import type { TokenWrite } from '@/lib/write/write';

export type MintPlan =
  | { does: 'mint' | 'renew'; write: TokenWrite }
  /** `from` holds the token, or did until it was burned. Either way the two addresses are linked. */
  | { does: 'move'; write: TokenWrite; from: Address }
  /** The address holds another licence's token. */
  | { does: 'nothing' };

/** What a voucher would do, as the chain stands. */
export async function planMint(
  client: ReadClient,
  contract: Address,
  voucher: Voucher,
): Promise<MintPlan> {
  const [held, from] = await Promise.all([
    readHeldToken(client, contract, voucher.holder),
    readLastHolder(client, contract, voucher.nullifier),
  ]);
  if (held && held.nullifier !== BigInt(voucher.nullifier)) return { does: 'nothing' };
  const write = mintWrite(contract, voucher, from);
  if (from && !isAddressEqual(from, voucher.holder)) return { does: 'move', write, from };
  return { does: held ? 'renew' : 'mint', write };
}
