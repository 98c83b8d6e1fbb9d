import type { Address, TypedDataDefinition } from 'viem';
import * as z from 'zod/mini';
import { addressSchema, hashSchema, hexSchema } from '@/lib/wallet/hexSchemas';

/** The server's word that `holder` presented the licence with this nullifier. It can be spent once. */
export const voucherSchema = z.object({
  holder: addressSchema,
  nullifier: hashSchema,
  serial: hashSchema,
  /** In seconds since 1970. */
  deadline: z.int(),
  signature: hexSchema,
});

export type Voucher = z.infer<typeof voucherSchema>;

type Terms = Omit<Voucher, 'signature'>;
type Struct = Pick<Voucher, 'holder' | 'serial'> & { nullifier: bigint; deadline: bigint };

/** Where a token's contract is. */
export type Deployment = { chainId: number; contract: Address };

export function structOf({ holder, nullifier, serial, deadline }: Terms): Struct {
  return { holder, nullifier: BigInt(nullifier), serial, deadline: BigInt(deadline) };
}

export function typedVoucher({ chainId, contract }: Deployment, terms: Terms): TypedDataDefinition {
  return {
    domain: { name: 'Signet Licence', version: '1', chainId, verifyingContract: contract },
    types: {
      Voucher: [
        { name: 'holder', type: 'address' },
        { name: 'nullifier', type: 'uint256' },
        { name: 'serial', type: 'bytes32' },
        { name: 'deadline', type: 'uint64' },
      ],
    },
    primaryType: 'Voucher',
    message: structOf(terms),
  };
}
