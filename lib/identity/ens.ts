import {
  type Address,
  BaseError,
  ContractFunctionRevertedError,
  isAddressEqual,
  toFunctionSelector,
} from 'viem';
import { getEnsAddress, getEnsName, getEnsText } from 'viem/actions';
import type { ReadClient } from '@/lib/registry/createReadClient';
import { LookupError } from './LookupError';
import { QueryError, tryParseSearch } from './parseQuery';

// The universal resolver's ways of saying that a name has no address.
const NO_ADDRESS = ['ResolverNotFound', 'ResolverNotContract', 'UnsupportedResolverProfile'];
const OFFCHAIN_LOOKUP = '0x556f1830';
// What the resolver of DNS names says of one with no ENS record.
const COULD_NOT_RESOLVE = toFunctionSelector('CouldNotResolve(bytes)');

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
    const revert = cause.walk((e) => e instanceof ContractFunctionRevertedError);
    const isRevert = revert instanceof ContractFunctionRevertedError;
    if (isRevert && saysNoAddress(revert)) return null;
    if (cause.walk((e) => e instanceof Error && e.name === 'OffchainLookupError')) {
      throw new LookupError('ens', { cause });
    }
    if (!isRevert) throw cause;
    const offChain = revert.raw?.startsWith(OFFCHAIN_LOOKUP);
    throw new LookupError(offChain ? 'ens-off-chain' : 'ens', { cause });
  }
}

function saysNoAddress({ data }: ContractFunctionRevertedError): boolean {
  if (data?.errorName === 'ResolverError')
    return String(data.args?.[0]).startsWith(COULD_NOT_RESOLVE);
  return NO_ADDRESS.includes(data?.errorName ?? '');
}

/** The fingerprint in a name's `id.thurin` record. It adds no trust, so any failure gives nothing. */
export async function keyNamedBy(client: ReadClient, name: string): Promise<string | undefined> {
  const text = await getEnsText(client, { name, key: 'id.thurin' }).catch(() => null);
  const query = tryParseSearch(`openpgp4fpr:${text?.replace(/^\s*openpgp4fpr:/i, '')}`);
  return 'kind' in query && query.kind === 'fingerprint' ? query.value : undefined;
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
