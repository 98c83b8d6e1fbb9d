import { type Address, BaseError, ContractFunctionRevertedError, isAddressEqual } from 'viem';
import { getEnsAddress, getEnsName } from 'viem/actions';
import type { ReadClient } from '@/lib/registry/createReadClient';
import { LookupError } from './LookupError';
import { QueryError } from './parseQuery';

// The universal resolver's ways of saying that a name has no address.
const NO_ADDRESS = ['ResolverNotFound', 'ResolverNotContract', 'UnsupportedResolverProfile'];
const OFFCHAIN_LOOKUP = '0x556f1830';

/** The name as ENS writes it (ENSIP-15). Throws `QueryError` for one that ENS forbids. */
export async function normalizeName(name: string): Promise<string> {
  // Its tables are large, and most lookups meet no name.
  const { normalize } = await import('./normalize');
  try {
    return normalize(name);
  } catch {
    throw new QueryError({
      cause: 'That is not a valid ENS name.',
      cure: 'It holds a character that ENS forbids, or letters that imitate others. Type it by hand.',
    });
  }
}

/** The address of a normalised name, or null when it has none. */
export async function resolveName(client: ReadClient, name: string): Promise<Address | null> {
  try {
    // Strict, since viem otherwise takes a gateway's outage for a name with no address.
    return await getEnsAddress(client, { name, strict: true });
  } catch (cause) {
    if (!(cause instanceof BaseError)) throw cause;
    if (cause.walk((e) => e instanceof Error && e.name === 'OffchainLookupError')) {
      throw new LookupError('ens', { cause });
    }
    const revert = cause.walk((e) => e instanceof ContractFunctionRevertedError);
    if (!(revert instanceof ContractFunctionRevertedError)) throw cause;
    if (NO_ADDRESS.includes(revert.data?.errorName ?? '')) return null;
    const offChain = revert.raw?.startsWith(OFFCHAIN_LOOKUP);
    throw new LookupError(offChain ? 'ens-off-chain' : 'ens', { cause });
  }
}

/** An address may give itself any name, so one counts only if it is normal and resolves back. */
export async function reverseName(client: ReadClient, address: Address): Promise<string | null> {
  try {
    const name = await getEnsName(client, { address });
    if (!name || (await normalizeName(name)) !== name) return null;
    const forward = await resolveName(client, name);
    return forward && isAddressEqual(forward, address) ? name : null;
  } catch {
    return null;
  }
}
