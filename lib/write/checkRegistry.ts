import { REGISTRY_ADDRESS, REGISTRY_VERSION } from '@/contracts-abi/addresses';
import type { ChainClient } from '@/lib/registry/createChainClient';
import { readOne, view } from '@/lib/registry/readTogether';
import type { Advice } from '@/lib/text/advice';
import { wrongRegistry } from './advice/refusals';

/** A call to an address with no code succeeds and costs money, so a simulation alone is not enough. */
export async function checkRegistry(
  client: ChainClient,
  chainId: number,
): Promise<Advice | undefined> {
  const [nodeChainId, code] = await Promise.all([
    client.getChainId(),
    client.getCode({ address: REGISTRY_ADDRESS }),
  ]);
  if (nodeChainId !== chainId) {
    return wrongRegistry(`the node is on chain ${nodeChainId}, not chain ${chainId}`);
  }
  if (!code) return wrongRegistry(`there is no contract at ${REGISTRY_ADDRESS}`);
  const version = await readOne(client, view('VERSION', [], Number));
  if (version === REGISTRY_VERSION) return undefined;
  return wrongRegistry(`the registry is version ${version}, not ${REGISTRY_VERSION}`);
}
