import { type IdentityJson, toIdentityJson } from '@/lib/identity/identityJson';
import { lookUpWithProofs } from '@/lib/identity/lookUpWithProofs';
import { parseSearch } from '@/lib/identity/parseQuery';
import { NETWORK_OPTIONS, readNetwork } from './readNetwork';
import { flag, readOptions, text, unlessSecret } from './readOptions';

const OPTIONS = { query: text, askHosts: flag, ...NETWORK_OPTIONS };

export async function lookUp(given: unknown): Promise<IdentityJson> {
  const { query, askHosts, ...options } = readOptions(OPTIONS, given);
  const search = parseSearch(unlessSecret(query));
  const settings = await readNetwork(options);
  const { signal } = options;
  return toIdentityJson(query, await lookUpWithProofs(search, settings, { askHosts, signal }));
}
