import { bytesToHex } from 'viem';
import { activeClaim } from '@/lib/registry/claim';
import type { ReadClient } from '@/lib/registry/createReadClient';
import { readClaims } from '@/lib/registry/readClaims';
import { type At, readOne } from '@/lib/registry/readTogether';
import { keyBytesOf, nonceOf, recordsOf, signatureBytesOf } from '@/lib/registry/views';
import { effectOf, type KeyWrite, type Write } from './write';

/**
 * Whether the registry shows what the write asks for. State is the only sure witness: a sped-up
 * transaction has another hash, and a Safe's hash never gets a receipt.
 */
export async function hasLanded(client: ReadClient, sent: Write, at: At): Promise<boolean> {
  const write = effectOf(sent);
  switch (write.kind) {
    case 'attest':
    case 'reattest':
    case 'updateKey':
      return holdsPayload(client, write, at);
    case 'revoke': {
      const claim = (await readClaims(client, write.owner, at))[write.index];
      return claim !== undefined && claim.state !== 'active' && claim.revokeReason === write.reason;
    }
    case 'setRecords': {
      const records = await readOne(client, recordsOf(write), at);
      const stored = new Map(records.map(({ name, value }) => [name, value]));
      return write.records.every(({ name, value }) => (stored.get(name) ?? '') === value);
    }
    case 'cancelAuthorization':
      return (await readOne(client, nonceOf(write.owner), at)) > write.nonce;
    case 'token':
      return (await import('./tokenWrite')).hasTokenLanded(client, write, at);
  }
}

async function holdsPayload(client: ReadClient, write: KeyWrite, at: At): Promise<boolean> {
  const claims = await readClaims(client, write.owner, at);
  const claim = activeClaim(claims, write.owner, write.fingerprint);
  if (!claim) return false;
  if (write.kind === 'reattest' && claims[write.index]?.state !== 'replaced') return false;
  const reads = [keyBytesOf(claim), signatureBytesOf(claim)].map((read) =>
    readOne(client, read, at),
  );
  const [key, signature] = (await Promise.all(reads)).map((bytes) => bytesToHex(bytes));
  return key === write.key.toLowerCase() && signature === write.signature.toLowerCase();
}
