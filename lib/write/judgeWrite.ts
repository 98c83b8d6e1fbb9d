import { hexToBytes, type Address } from 'viem';
import { adviceFor } from '@/lib/claim/adviceFor';
import { fetchKey } from '@/lib/keyserver/fetchKey';
import { readClaims } from '@/lib/registry/readClaims';
import { readPayload } from '@/lib/registry/readPayload';
import type { Advice } from '@/lib/text/advice';
import { findCompromisedMark } from './findCompromisedMark';
import type { KeyWrite, Write } from './write';
import { CHAIN_UNREACHABLE } from './writeAdvice';
import type { WriteSources } from './writeSources';

type Bytes = { owner: Address; fingerprint: string; signature: Uint8Array; key: Uint8Array };

/**
 * Why a write must not be paid for, if there is a reason. A failing verdict never blocks ending a
 * claim, clearing a record or storing a revocation.
 */
export async function judgeWrite(
  sources: WriteSources,
  write: Write,
  now: Date,
): Promise<Advice | undefined> {
  try {
    switch (write.kind) {
      case 'attest':
      case 'attestFor':
      case 'reattest':
        return (
          (await judgeBytes(sources, bytesOf(write), now)) ??
          (await findCompromisedMark(sources, write.fingerprint))
        );
      case 'updateKey':
        if (await storesRevocation(sources, bytesOf(write), now)) return undefined;
        return await judgeBytes(sources, bytesOf(write), now);
      case 'setRecords': {
        if (write.records.every(({ value }) => value === '')) return undefined;
        const claim = (await readClaims(sources.client, write.owner))[write.index];
        if (!claim) return undefined;
        return await judgeBytes(
          sources,
          { ...claim, ...(await readPayload(sources.client, write.owner, write.index)) },
          now,
        );
      }
      case 'revoke':
      case 'cancelAuthorization':
        return undefined;
    }
  } catch {
    return CHAIN_UNREACHABLE;
  }
}

function bytesOf({ owner, fingerprint, signature, key }: KeyWrite): Bytes {
  return { owner, fingerprint, signature: hexToBytes(signature), key: hexToBytes(key) };
}

/** The verdict on the very bytes: alone, as thurin.id reads them, and merged, as Scry does. */
async function judgeBytes(
  { pgp, keyserverUrl }: WriteSources,
  bytes: Bytes,
  now: Date,
): Promise<Advice | undefined> {
  const { owner: address, fingerprint, signature, key } = bytes;
  const claim = { address, fingerprint, signature, key, stored: true, now };
  let judgement = await pgp.judgeClaim(claim);
  if (judgement.verdict === 'verified') {
    const reply = await fetchKey(keyserverUrl, fingerprint);
    if (reply.status === 'found')
      judgement = await pgp.judgeClaim({ ...claim, keyserverKey: reply.key });
  }
  if (judgement.verdict === 'verified') return undefined;
  return adviceFor(judgement, { address, fingerprint, keyserverUrl });
}

async function storesRevocation({ pgp }: WriteSources, bytes: Bytes, now: Date): Promise<boolean> {
  const facts = (await pgp.mergeKeys(bytes.fingerprint, [bytes.key], now))?.facts;
  const { verdict } = await pgp.judgeClaim({ ...bytes, address: bytes.owner, stored: true, now });
  return facts?.revoked === true || verdict === 'key-revoked';
}
