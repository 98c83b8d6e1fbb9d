import type { Address } from 'viem';
import type { ChainClient } from './createChainClient';
import { readClaims } from './readClaims';
import { readPayload } from './readPayload';

export type ActivePayload = { index: number; signature: Uint8Array; key: Uint8Array };

/** An address's active claim on a key. The registry allows at most one. */
export async function readStoredClaim(
  client: ChainClient,
  owner: Address,
  fingerprint: string,
): Promise<ActivePayload | undefined> {
  const claims = await readClaims(client, owner);
  const claim = claims.find((each) => each.state === 'active' && each.fingerprint === fingerprint);
  return claim && { index: claim.index, ...(await readPayload(client, owner, claim.index)) };
}
