import { BaseError, hexToBytes, type Address } from 'viem';
import { adviceFor } from '@/lib/claim/advice/adviceFor';
import { judgeMerged } from '@/lib/identity/judgeMerged';
import { LookupError } from '@/lib/identity/LookupError';
import { askEachKeyOnce } from '@/lib/keyserver/fetchKey';
import { readClaims } from '@/lib/registry/readClaims';
import { readPayload } from '@/lib/registry/readPayload';
import type { Advice } from '@/lib/text/advice';
import { CHAIN_UNREACHABLE, PGP_FAILED } from './advice/refusals';
import { readKeyHistory } from './readKeyHistory';
import type { KeyWrite, Write, WriteSources } from './write';

type Bytes = { owner: Address; fingerprint: string; signature: Uint8Array; key: Uint8Array };

export type WriteVerdict = {
  /** Why the write must not be paid for. */
  refusal?: Advice;
  /** What could not be consulted. Without the keyserver there is no refusal, but a doubt. */
  unchecked?: 'anything' | 'keyserver';
  /** A designated revoker in whose name the key holds a revocation that could not be checked. */
  mayBeRevokedBy?: string;
};

/** A failing verdict never blocks ending a claim, clearing a record or storing a revocation. */
export async function judgeWrite(
  sources: WriteSources,
  write: Write,
  now: Date,
): Promise<WriteVerdict> {
  try {
    const bytes = await bytesToJudge(sources, write);
    return bytes ? await judgeBytes(sources, bytes, write.kind === 'updateKey', now) : {};
  } catch (error) {
    const chainFailed = error instanceof LookupError || error instanceof BaseError;
    return { refusal: chainFailed ? CHAIN_UNREACHABLE : PGP_FAILED, unchecked: 'anything' };
  }
}

async function bytesToJudge(sources: WriteSources, write: Write): Promise<Bytes | undefined> {
  switch (write.kind) {
    case 'attest':
    case 'attestFor':
    case 'reattest':
    case 'updateKey':
      return bytesOf(write);
    case 'setRecords': {
      if (write.records.every(({ value }) => value === '')) return undefined;
      const claim = (await readClaims(sources.client, write.owner))[write.index];
      return (
        claim && { ...claim, ...(await readPayload(sources.client, write.owner, write.index)) }
      );
    }
    case 'revoke':
    case 'cancelAuthorization':
      return undefined;
  }
}

function bytesOf({ owner, fingerprint, signature, key }: KeyWrite): Bytes {
  return { owner, fingerprint, signature: hexToBytes(signature), key: hexToBytes(key) };
}

/** The verdict on the very bytes: alone, as thurin.id reads them, and merged, as Scry does. */
async function judgeBytes(
  sources: WriteSources,
  bytes: Bytes,
  mayStoreRevocation: boolean,
  now: Date,
): Promise<WriteVerdict> {
  const { pgp, keyserverUrl } = sources;
  const { owner: address, fingerprint, signature, key } = bytes;
  const claim = { address, fingerprint, signature, key, stored: true, now };
  const context = { address, fingerprint, keyserverUrl };
  const alone = await pgp.judgeClaim(claim);
  if (mayStoreRevocation) {
    // With an unreadable signature, no key was judged.
    const facts = alone.key ?? (await pgp.mergeKeys(fingerprint, [key], now))?.facts;
    if (facts?.revoked || alone.verdict === 'key-revoked') return {};
  }
  if (alone.verdict !== 'verified') return { refusal: adviceFor(alone, context) };

  const askKeyserver = askEachKeyOnce(keyserverUrl);
  const [reply, history] = await Promise.all([
    askKeyserver(fingerprint),
    readKeyHistory(sources, fingerprint, { askKeyserver }),
  ]);
  const copies = [...(reply.status === 'found' ? [reply.key] : []), ...history.revokedCopies];
  const { judgement: merged } = await judgeMerged(pgp, askKeyserver, { claim, alone, copies });
  // A designated revoker's revocation shows as one only now, with the revoker's key.
  const revoker = merged.key?.revocation?.by;
  if (mayStoreRevocation && revoker && alone.key?.mayBeRevokedBy?.includes(revoker)) return {};
  if (merged.verdict !== 'verified') return { refusal: adviceFor(merged, context) };
  if (history.barred) return { refusal: history.barred };
  if (reply.status !== 'found' && reply.status !== 'missing') return { unchecked: 'keyserver' };
  return { mayBeRevokedBy: merged.key?.mayBeRevokedBy?.[0] };
}
