import { registry } from '@/contracts-abi/registry';
import type { ChainClient } from '@/lib/registry/createChainClient';
import type { KeyWrite, Write } from './write';

type Block = { blockNumber: bigint } | { blockTag: 'latest' | 'pending' };

/**
 * Whether the registry shows what the write asks for. State is the only sure witness: a sped-up
 * transaction has another hash, and a Safe's hash never gets a receipt.
 */
export async function hasLanded(client: ChainClient, write: Write, block: Block): Promise<boolean> {
  const at = { ...registry, ...block };
  switch (write.kind) {
    case 'attest':
    case 'attestFor':
    case 'reattest':
    case 'updateKey':
      return holdsPayload(client, write, block);
    case 'revoke': {
      const args = [write.owner, BigInt(write.index), 1n] as const;
      const [claim] = await client.readContract({ ...at, functionName: 'claimsOfRange', args });
      return claim !== undefined && claim.state !== 'active' && claim.revokeReason === write.reason;
    }
    case 'setRecords': {
      const args = [write.owner, BigInt(write.index)] as const;
      const [names, values] = await client.readContract({ ...at, functionName: 'recordsOf', args });
      return write.records.every(
        ({ name, value }) => (values[names.indexOf(name)] ?? '') === value,
      );
    }
    case 'cancelAuthorization': {
      const nonce = await client.readContract({
        ...at,
        functionName: 'nonces',
        args: [write.owner],
      });
      return nonce > write.nonce;
    }
  }
}

async function holdsPayload(client: ChainClient, write: KeyWrite, block: Block): Promise<boolean> {
  const at = { ...registry, ...block };
  const claims = await client.readContract({
    ...at,
    functionName: 'claimsOf',
    args: [write.owner],
  });
  const claim = claims.find(
    ({ state, fingerprint }) =>
      state === 'active' && fingerprint.slice(2).toUpperCase() === write.fingerprint,
  );
  if (!claim) return false;
  if (write.kind === 'reattest' && claims[write.index]?.state !== 'replaced') return false;
  const args = [write.owner, claim.index] as const;
  const [key, signature] = await Promise.all([
    client.readContract({ ...at, functionName: 'keyBytes', args }),
    client.readContract({ ...at, functionName: 'signatureBytes', args }),
  ]);
  return key === write.key.toLowerCase() && signature === write.signature.toLowerCase();
}
