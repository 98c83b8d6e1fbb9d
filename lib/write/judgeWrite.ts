import { hexToBytes } from 'viem';
import { adviceFor } from '@/lib/claim/adviceFor';
import type { judgeClaim } from '@/lib/claim/judgeClaim';
import { fetchKey } from '@/lib/keyserver/fetchKey';
import type { Advice } from '@/lib/text/advice';
import type { KeyWrite } from './write';

export type Judge = { judgeClaim: typeof judgeClaim; keyserverUrl: string; now: () => Date };

/** The verdict on the very bytes to be sent: alone, as thurin.id reads them, and merged, as Scry does. */
export async function judgeWrite(judge: Judge, write: KeyWrite): Promise<Advice | undefined> {
  const { keyserverUrl } = judge;
  const { owner: address, fingerprint } = write;
  const bytes = { signature: hexToBytes(write.signature), key: hexToBytes(write.key) };
  const claim = { address, fingerprint, ...bytes, stored: true, now: judge.now() };

  let judgement = await judge.judgeClaim(claim);
  // A key's revocation must be storable, though the claim fails because of it.
  if (write.kind === 'updateKey' && judgement.verdict === 'key-revoked') return undefined;
  if (judgement.verdict === 'verified') {
    const reply = await fetchKey(keyserverUrl, fingerprint);
    if (reply.status === 'found')
      judgement = await judge.judgeClaim({ ...claim, keyserverKey: reply.key });
  }
  if (judgement.verdict === 'verified') return undefined;
  return adviceFor(judgement, { address, fingerprint, keyserverUrl });
}
