import { activeClaim } from '@/lib/registry/claim';
import type { ChainClient } from '@/lib/registry/createChainClient';
import { readClaims } from '@/lib/registry/readClaims';
import { readOne } from '@/lib/registry/readTogether';
import { nonceOf } from '@/lib/registry/views';
import {
  isPassing,
  type WriteRefusal,
  type WriteVerdict,
  judgeWrite,
} from '@/lib/write/judgeWrite';
import type { WriteSources } from '@/lib/write/write';
import { typedDataOf, writeOf, type Permission } from './permission';

export type PermissionState =
  | ({ state: 'good' } & WriteVerdict)
  | { state: 'other-chain' | 'altered' | 'used' | 'cancelled' | 'expired' | 'outlived' }
  | { state: 'unverifiable' | 'unreachable'; refusal: WriteRefusal };

/** Whether a permission can be paid for now, and if not, why. It needs no wallet. */
export async function checkPermission(
  sources: WriteSources,
  permission: Permission,
  now: Date,
): Promise<PermissionState> {
  if (permission.chainId !== sources.client.chain.id) return { state: 'other-chain' };
  const fault = await faultOnChain(sources.client, permission).catch((): PermissionState => ({
    state: 'unreachable',
    refusal: { reason: 'chain-unreachable' },
  }));
  if (fault) return fault;
  if (now.getTime() > permission.deadline * 1000) return { state: 'expired' };
  const verdict = await judgeWrite(sources, writeOf(permission), now);
  const { refusal } = verdict;
  if (!refusal) return { state: 'good', ...verdict };
  if (refusal.reason === 'outlived') return { state: 'outlived' };
  return { state: isPassing(refusal) ? 'unreachable' : 'unverifiable', refusal };
}

async function faultOnChain(
  client: ChainClient,
  permission: Permission,
): Promise<PermissionState | undefined> {
  const { owner, fingerprint } = permission;
  const [nonce, signed, claims] = await Promise.all([
    readOne(client, nonceOf(owner)),
    client.verifyTypedData({
      ...typedDataOf(permission),
      address: owner,
      signature: permission.permission,
    }),
    readClaims(client, owner),
  ]);
  if (!signed || nonce < permission.nonce) return { state: 'altered' };
  if (activeClaim(claims, owner, fingerprint)) return { state: 'used' };
  return nonce === permission.nonce ? undefined : { state: 'cancelled' };
}
