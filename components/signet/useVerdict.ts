import { skipToken, type UseQueryResult } from '@tanstack/react-query';
import { pgp } from '@/components/key/pgp';
import { useTask } from '@/components/ui/useTask';
import type { Judgement } from '@/lib/claim/judgement';
import type { KeyserverCopy } from '@/lib/keyserver/keyserverCopy';
import { keyToPublish } from '@/lib/publish/planClaim';
import type { Draft } from '@/lib/wizard/draft';

const TYPING_PAUSE_MS = 120;

/** The verdict on the draft's signed message, once the keyserver has had its say. */
export function useVerdict(
  draft: Pick<Draft, 'address' | 'fingerprint' | 'signedMessage' | 'publicKey'>,
  keyserver: UseQueryResult<KeyserverCopy>,
): UseQueryResult<Judgement> {
  const { address, fingerprint, signedMessage: signature, publicKey } = draft;
  const keyserverKey = keyserver.data?.key;
  return useTask({
    queryKey: ['verdict', address, fingerprint, signature, publicKey, keyserver.data?.id],
    queryFn:
      keyserver.data && signature.trim()
        ? async ({ signal }) => {
            await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
            signal.throwIfAborted();
            const key = keyToPublish(draft, keyserverKey);
            return pgp.judgeClaim({
              address,
              fingerprint,
              signature,
              key,
              keyserverKey,
              now: new Date(),
            });
          }
        : skipToken,
    gcTime: 0,
  });
}
