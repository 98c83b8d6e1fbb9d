import { checksumAddress, type Address, type ContractFunctionReturnType } from 'viem';
import * as z from 'zod/mini';
import type { registryAbi } from '@/contracts-abi/registryAbi';

const claimState = z.enum(['active', 'revoked', 'replaced']);

/** An entry of the registry. It says what was stored, not that any of it is true. */
export type Claim = {
  owner: Address;
  index: number;
  /** Upper-case hex with no `0x`. */
  fingerprint: string;
  createdAt: Date;
  revokedAt?: Date;
  state: z.infer<typeof claimState>;
  replacedBy?: number;
  revokeReason: string;
  messageVersion: number;
};

export type ClaimPlace = Pick<Claim, 'owner' | 'index'>;

export const idOf = ({ owner, index }: ClaimPlace): string => `${owner}/${index}`;

export type ClaimView = ContractFunctionReturnType<typeof registryAbi, 'view', 'claimsOf'>[number];

const dateOf = (seconds: bigint): Date => new Date(Number(seconds) * 1000);

export function toClaim(owner: Address, view: ClaimView): Claim {
  const state = claimState.parse(view.state);
  return {
    owner: checksumAddress(owner),
    index: Number(view.index),
    fingerprint: view.fingerprint.slice(2).toUpperCase(),
    createdAt: dateOf(view.createdAt),
    ...(state !== 'active' && { revokedAt: dateOf(view.revokedAt) }),
    state,
    ...(state === 'replaced' && { replacedBy: Number(view.replacedBy) }),
    revokeReason: view.revokeReason,
    messageVersion: view.messageVersion,
  };
}

/** An address's active claim on a key. The registry allows at most one. */
export function activeClaim<Listed extends Claim>(
  claims: readonly Listed[] | undefined,
  owner: string,
  fingerprint: string,
): Listed | undefined {
  return claims?.find(
    (claim) => claim.state === 'active' && claim.fingerprint === fingerprint && isBy(claim, owner),
  );
}

export const isBy = (claim: ClaimPlace, owner?: string): boolean =>
  claim.owner.toLowerCase() === owner?.toLowerCase();
