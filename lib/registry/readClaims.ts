import type { Address } from 'viem';
import { registry } from '@/contracts-abi/registry';
import { type Claim, toClaim } from './claim';
import type { ChainClient } from './createChainClient';

// Small enough for the gas and size caps that public nodes put on one call.
const PAGE_SIZE = 200;

/** Every claim that `owner` ever made, oldest first. */
export async function readClaims(client: ChainClient, owner: Address): Promise<Claim[]> {
  const claims: Claim[] = [];
  for (;;) {
    const page = await client.readContract({
      ...registry,
      functionName: 'claimsOfRange',
      args: [owner, BigInt(claims.length), BigInt(PAGE_SIZE)],
    });
    claims.push(...page.map((view) => toClaim(owner, view)));
    if (page.length < PAGE_SIZE) return claims;
  }
}
