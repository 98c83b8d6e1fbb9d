import { registry } from '@/contracts-abi/registry';
import type { ChainClient } from '@/lib/registry/createChainClient';
import { readStoredClaim } from '@/lib/registry/readStoredClaim';
import { NETWORKS } from '@/lib/settings/networks';
import type { Advice } from '@/lib/text/advice';
import { formatDate } from '@/lib/text/format';
import { CHAIN_UNREACHABLE } from '@/lib/write/advice/refusals';
import { judgeWrite } from '@/lib/write/judgeWrite';
import type { WriteSources } from '@/lib/write/write';
import { typedDataOf, writeOf, type Permission } from './permission';

type Fault = 'other-chain' | 'altered' | 'used' | 'cancelled' | 'expired' | 'unverifiable';

export type PermissionState =
  /** With `doubtful`, the keyserver could not say whether the key is revoked. */
  | { state: 'good'; doubtful: boolean; mayBeRevokedBy?: string }
  | { state: Fault | 'unreachable'; advice: Advice };

const NEW_LINK = 'Ask its owner for a new link.';

const refuse = (state: Fault, cause: string, cure = NEW_LINK): PermissionState => ({
  state,
  advice: { cause, cure },
});

export async function readNonce(client: ChainClient, owner: Permission['owner']): Promise<number> {
  return Number(await client.readContract({ ...registry, functionName: 'nonces', args: [owner] }));
}

/** Whether a permission can be paid for now, and if not, why. It needs no wallet. */
export async function checkPermission(
  sources: WriteSources,
  permission: Permission,
  now: Date,
): Promise<PermissionState> {
  const { chain } = sources.client;
  const { chainId, deadline } = permission;
  if (chainId !== chain.id) {
    const network = Object.values(NETWORKS).find((each) => each.chainId === chainId);
    const cause = `This permission is for ${network?.label ?? `chain ${chainId}`}, and this site works on ${chain.name}.`;
    return refuse('other-chain', cause, 'Open it on the site that made it.');
  }
  const fault = await faultOnChain(sources.client, permission).catch((): PermissionState => ({
    state: 'unreachable',
    advice: CHAIN_UNREACHABLE,
  }));
  if (fault) return fault;
  if (now.getTime() > deadline * 1000) {
    return refuse(
      'expired',
      `This permission expired on ${formatDate(new Date(deadline * 1000))}.`,
    );
  }
  const { refusal, unchecked, mayBeRevokedBy } = await judgeWrite(
    sources,
    writeOf(permission),
    now,
  );
  if (!refusal) return { state: 'good', doubtful: unchecked === 'keyserver', mayBeRevokedBy };
  if (unchecked) return { state: 'unreachable', advice: refusal };
  // The refusal's own cure is for the key's owner, not for a sponsor.
  return refuse(
    'unverifiable',
    `This claim would not verify. ${refusal.cause}`,
    `Do not pay for it. ${NEW_LINK}`,
  );
}

async function faultOnChain(
  client: ChainClient,
  permission: Permission,
): Promise<PermissionState | undefined> {
  const { owner, fingerprint } = permission;
  const [nonce, signed, claim] = await Promise.all([
    readNonce(client, owner),
    client.verifyTypedData({
      ...typedDataOf(permission),
      address: owner,
      signature: permission.permission,
    }),
    readStoredClaim(client, owner, fingerprint),
  ]);
  if (!signed || nonce < permission.nonce) {
    return refuse('altered', 'This is not what its owner signed: it was altered or cut short.');
  }
  if (claim) {
    const cause =
      'This permission has been used, or is no longer needed: the claim is already published.';
    return refuse('used', cause, 'There is nothing left to pay.');
  }
  if (nonce === permission.nonce) return undefined;
  return refuse('cancelled', 'This permission was cancelled by its owner, or has been used up.');
}
