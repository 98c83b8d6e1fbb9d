import { COMMON_GAS_CAP } from '@/contracts-abi/limits';
import { describeRevert } from '@/lib/registry/advice';
import { isGasCap, refusalIn } from '@/lib/registry/isGasCap';
import type { Advice } from '@/lib/text/advice';
import { isSponsored, type Write } from '../write';
import { CHAIN_UNREACHABLE } from './refusals';

/** Why a write could not be simulated. */
export function adviceForFailedCall(error: unknown, write: Write): Advice {
  if (isGasCap(error)) return gasCapped('the Ethereum node', write);
  const named = describeRevert(error);
  if (named) return named;
  if (!/revert/i.test(refusalIn(error)?.details ?? '')) return CHAIN_UNREACHABLE;
  // So ends a call in `multicall` that runs out of gas.
  return {
    cause:
      'The node says that this would fail, with no reason. It may need more gas than the node allows.',
    cure: `Nothing was sent. ${howToStoreLess(write)}`,
  };
}

export function gasCapped(by: 'the Ethereum node' | 'your wallet', write: Write): Advice {
  return {
    cause: `This needs more gas than ${by} allows for one transaction.`,
    cure: `Nothing was sent. ${howToStoreLess(write)}`,
  };
}

/** A warning, where the node has priced more gas than a wallet may be willing to send. */
export function adviceForGas(gas: bigint, write: Write): Advice | undefined {
  if (gas <= COMMON_GAS_CAP) return undefined;
  return {
    cause: `Some wallets refuse a transaction of over ${COMMON_GAS_CAP.toLocaleString('en')} gas, as this one is.`,
    cure: howToStoreLess(write),
  };
}

function howToStoreLess(write: Write): string {
  if (write.kind === 'setRecords') return 'Store less at once: fewer records, or shorter ones.';
  if (!('key' in write)) return 'Try again later, or through another node.';
  return isSponsored(write)
    ? 'Ask the owner for a link that stores less, with fewer names or subkeys.'
    : 'Store less: untick names or subkeys above, or take proofs and spare signing subkeys off the key. An Ed25519 key is a fraction of the size of an RSA one.';
}
