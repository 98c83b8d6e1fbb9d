import { type Network, NETWORKS } from '@/lib/settings/networks';
import type { Advice } from '@/lib/text/advice';
import { formatDate } from '@/lib/text/format';
import { adviceForRefusal } from '@/lib/write/advice/adviceForRefusal';
import type { PermissionState } from './checkPermission';
import type { Permission } from './permission';

const NEW_LINK = 'Ask its owner for a new link.';

export const NOT_TAKEN: Advice = {
  cause: 'Your wallet gave no signature that the registry takes as a permission.',
  cure: 'A smart wallet must be deployed, and able to sign off chain. Otherwise publish from the wallet itself.',
};

/** Why a sponsor cannot pay for a permission on this site's network. */
export function adviceForPermission(
  checked: Exclude<PermissionState, { state: 'good' }>,
  { chainId, deadline }: Permission,
  here: Network,
): Advice {
  switch (checked.state) {
    case 'other-chain': {
      const network = Object.values(NETWORKS).find((each) => each.chainId === chainId);
      return {
        cause: `This permission is for ${network?.label ?? `chain ${chainId}`}, and this site works on ${here.label}.`,
        cure: 'Open it on the site that made it.',
      };
    }
    case 'altered':
      return {
        cause: 'This is not what its owner signed: it was altered or cut short.',
        cure: NEW_LINK,
      };
    case 'used':
      return {
        cause:
          'This permission has been used, or is no longer needed: the claim is already published.',
        cure: 'There is nothing left to pay.',
      };
    case 'cancelled':
      return {
        cause: 'This permission was cancelled by its owner, or has been used up.',
        cure: NEW_LINK,
      };
    case 'expired':
      return {
        cause: `This permission expired on ${formatDate(new Date(deadline * 1000))}.`,
        cure: NEW_LINK,
      };
    case 'outlived':
      return adviceForRefusal({ reason: 'outlived' });
    case 'unreachable':
      return adviceForRefusal(checked.refusal);
    case 'unverifiable':
      // The refusal's own cure is for the key's owner, not for a sponsor.
      return {
        cause: `This claim would not verify. ${adviceForRefusal(checked.refusal).cause}`,
        cure: `Do not pay for it. ${NEW_LINK}`,
      };
  }
}
