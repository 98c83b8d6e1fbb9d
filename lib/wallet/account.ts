import type { Address } from 'viem';

/** An address on one chain. Everything saved in the browser belongs to one. */
export type Account = { address: Address; chainId: number };

export function storageKey(kind: string, { address, chainId }: Account): string {
  return `signet:${kind}:${chainId}:${address.toLowerCase()}`;
}
