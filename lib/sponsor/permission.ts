import type { Address, Hex, TypedDataDefinition } from 'viem';
import { REGISTRY_ADDRESS, REGISTRY_VERSION } from '@/contracts-abi/addresses';
import type { Write } from '@/lib/write/write';

/** What an owner lets anyone publish for them, until the second `deadline`. */
export type Terms = {
  chainId: number;
  owner: Address;
  fingerprint: string;
  signature: Hex;
  key: Hex;
  nonce: number;
  deadline: number;
};

export type Permission = Terms & { permission: Hex };

export const PERMISSION_TYPES = {
  Attest: [
    { name: 'owner', type: 'address' },
    { name: 'fingerprint', type: 'bytes' },
    { name: 'signature', type: 'bytes' },
    { name: 'key', type: 'bytes' },
    { name: 'nonce', type: 'uint256' },
    { name: 'deadline', type: 'uint256' },
  ],
} as const;

export function typedDataOf(terms: Terms): TypedDataDefinition<typeof PERMISSION_TYPES, 'Attest'> {
  const { chainId, owner, fingerprint, signature, key, nonce, deadline } = terms;
  return {
    domain: {
      name: 'Thurin PGPRegistry',
      version: String(REGISTRY_VERSION),
      chainId,
      verifyingContract: REGISTRY_ADDRESS,
    },
    types: PERMISSION_TYPES,
    primaryType: 'Attest',
    message: {
      owner,
      fingerprint: `0x${fingerprint}`,
      signature,
      key,
      nonce: BigInt(nonce),
      deadline: BigInt(deadline),
    },
  };
}

export function writeOf({
  owner,
  fingerprint,
  signature,
  key,
  deadline,
  permission,
}: Permission): Extract<Write, { kind: 'attestFor' }> {
  return { kind: 'attestFor', owner, fingerprint, signature, key, deadline, permission };
}
