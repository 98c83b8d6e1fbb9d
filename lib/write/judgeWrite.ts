import { BaseError, hexToBytes, type Address } from 'viem';
import { adviceFor } from '@/lib/claim/adviceFor';
import { LookupError } from '@/lib/identity/LookupError';
import { fetchKey } from '@/lib/keyserver/fetchKey';
import { readClaims } from '@/lib/registry/readClaims';
import { readPayload } from '@/lib/registry/readPayload';
import type { Advice } from '@/lib/text/advice';
import { readKeyHistory } from './readKeyHistory';
import type { KeyWrite, Write } from './write';
import { CHAIN_UNREACHABLE, PGP_FAILED } from './writeAdvice';
import type { WriteSources } from './writeSources';

type Bytes = { owner: Address; fingerprint: string; signature: Uint8Array; key: Uint8Array };

export type WriteVerdict = {
  /** Why the write must not be paid for. */
  refusal?: Advice;
  /** What could not be consulted. Without the keyserver there is no refusal, but a doubt. */
  unchecked?: 'anything' | 'keyserver';
};

/** A failing verdict never blocks ending a claim, clearing a record or storing a revocation. */
export async function judgeWrite(
  sources: WriteSources,
  write: Write,
  now: Date,
): Promise<WriteVerdict> {
  try {
    const bytes = await bytesToJudge(sources, write, now);
    return bytes ? await judgeBytes(sources, bytes, now) : {};
  } catch (error) {
    const chainFailed = error instanceof LookupError || error instanceof BaseError;
    return { refusal: chainFailed ? CHAIN_UNREACHABLE : PGP_FAILED, unchecked: 'anything' };
  }
}

async function bytesToJudge(
  sources: WriteSources,
  write: Write,
  now: Date,
): Promise<Bytes | undefined> {
  switch (write.kind) {
    case 'attest':
    case 'attestFor':
    case 'reattest':
      return bytesOf(write);
    case 'updateKey':
      return (await storesRevocation(sources, bytesOf(write), now)) ? undefined : bytesOf(write);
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
async function judgeBytes(sources: WriteSources, bytes: Bytes, now: Date): Promise<WriteVerdict> {
  const { pgp, keyserverUrl } = sources;
  const { owner: address, fingerprint, signature, key } = bytes;
  const claim = { address, fingerprint, signature, key, stored: true, now };
  const context = { address, fingerprint, keyserverUrl };
  const alone = await pgp.judgeClaim(claim);
  if (alone.verdict !== 'verified') return { refusal: adviceFor(alone, context) };

  const [reply, history] = await Promise.all([
    fetchKey(keyserverUrl, fingerprint),
    readKeyHistory(sources, fingerprint),
  ]);
  const served = reply.status === 'found' ? reply.key : undefined;
  const others = await pgp.mergeKeys(fingerprint, [served, ...history.revokedCopies], now);
  const merged = others ? await pgp.judgeClaim({ ...claim, keyserverKey: others.bytes }) : alone;
  if (merged.verdict !== 'verified') return { refusal: adviceFor(merged, context) };
  if (history.barred) return { refusal: history.barred };
  return served || reply.status === 'missing' ? {} : { unchecked: 'keyserver' };
}

async function storesRevocation({ pgp }: WriteSources, bytes: Bytes, now: Date): Promise<boolean> {
  const facts = (await pgp.mergeKeys(bytes.fingerprint, [bytes.key], now))?.facts;
  const { verdict } = await pgp.judgeClaim({ ...bytes, address: bytes.owner, stored: true, now });
  return facts?.revoked === true || verdict === 'key-revoked';
}
