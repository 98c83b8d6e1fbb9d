import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import { registryAbi } from '@/contracts-abi/registryAbi';
import type { ChainClient } from '@/lib/registry/createChainClient';
import { NETWORKS } from '@/lib/settings/networks';
import type { Advice } from '@/lib/text/advice';
import { formatDate } from '@/lib/text/formatDate';
import { hasLanded } from '@/lib/write/hasLanded';
import { judgeWrite } from '@/lib/write/judgeWrite';
import { CHAIN_UNREACHABLE } from '@/lib/write/writeAdvice';
import type { WriteSources } from '@/lib/write/writeSources';
import { typedDataOf, writeOf, type Permission } from './permission';

export type PermissionState =
  | { state: 'good' }
  | {
      state:
        | 'other-chain'
        | 'altered'
        | 'used'
        | 'cancelled'
        | 'expired'
        | 'unverifiable'
        | 'unreachable';
      advice: Advice;
    };

const NEW_LINK = 'Ask its owner for a new link.';

export async function readNonce(client: ChainClient, owner: Permission['owner']): Promise<number> {
  return Number(
    await client.readContract({
      address: REGISTRY_ADDRESS,
      abi: registryAbi,
      functionName: 'nonces',
      args: [owner],
    }),
  );
}

/** Whether a permission can be paid for now, and if not, why. It needs no wallet. */
export async function checkPermission(
  sources: WriteSources,
  permission: Permission,
  now: Date,
): Promise<PermissionState> {
  const { client } = sources;
  const { chainId, owner, deadline } = permission;
  if (chainId !== client.chain.id) {
    const label =
      Object.values(NETWORKS).find((network) => network.chainId === chainId)?.label ??
      `chain ${chainId}`;
    const cause = `This permission is for ${label}, and this site works on ${client.chain.name}.`;
    return { state: 'other-chain', advice: { cause, cure: 'Open it on the site that made it.' } };
  }
  try {
    const [nonce, signed] = await Promise.all([
      readNonce(client, owner),
      client.verifyTypedData({
        ...typedDataOf(permission),
        address: owner,
        signature: permission.permission,
      }),
    ]);
    if (!signed || nonce < permission.nonce) {
      return {
        state: 'altered',
        advice: {
          cause: 'This is not what its owner signed: it was altered or cut short.',
          cure: NEW_LINK,
        },
      };
    }
    if (await hasLanded(client, writeOf(permission), { blockTag: 'latest' })) {
      return {
        state: 'used',
        advice: {
          cause: 'This permission has been used: the claim is already published.',
          cure: 'There is nothing left to pay.',
        },
      };
    }
    if (nonce > permission.nonce) {
      return {
        state: 'cancelled',
        advice: {
          cause: 'This permission was cancelled by its owner, or has been used up.',
          cure: NEW_LINK,
        },
      };
    }
  } catch {
    return { state: 'unreachable', advice: CHAIN_UNREACHABLE };
  }
  if (now.getTime() > deadline * 1000) {
    return {
      state: 'expired',
      advice: {
        cause: `This permission expired on ${formatDate(new Date(deadline * 1000))}.`,
        cure: NEW_LINK,
      },
    };
  }
  const refusal = await judgeWrite(sources, writeOf(permission), now);
  if (!refusal) return { state: 'good' };
  if (refusal === CHAIN_UNREACHABLE) return { state: 'unreachable', advice: refusal };
  // The refusal's own cure is for the key's owner, not for a sponsor.
  return {
    state: 'unverifiable',
    advice: {
      cause: `This claim would not verify. ${refusal.cause}`,
      cure: `Do not pay for it. ${NEW_LINK}`,
    },
  };
}
