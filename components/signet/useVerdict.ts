import { skipToken, type UseQueryResult } from '@tanstack/react-query';
import { pgp } from '@/components/key/pgp';
import { useTask } from '@/components/ui/useTask';
import type { Judgement } from '@/lib/claim/judgement';
import type { KnownKey } from '@/lib/identity/readKey';
import { keyToPublish } from '@/lib/publish/planClaim';
import type { Draft } from '@/lib/wizard/draft';

const TYPING_PAUSE_MS = 120;

/** The verdict on the draft's signed message, with all that is known of its key. */
export function useVerdict(
  {
    address,
    signedMessage: signature,
    publicKey,
  }: Pick<Draft, 'address' | 'signedMessage' | 'publicKey'>,
  { data: known, dataUpdatedAt }: UseQueryResult<KnownKey>,
): UseQueryResult<Judgement> {
  return useTask({
    queryKey: ['verdict', address, known?.fingerprint, signature, publicKey, dataUpdatedAt],
    queryFn:
      known && signature.trim()
        ? async ({ signal }) => {
            await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
            signal.throwIfAborted();
            const { fingerprint, copies } = known;
            const key = keyToPublish(publicKey, known);
            return pgp.judgeClaim({
              address,
              fingerprint,
              signature,
              key,
              copies,
              now: new Date(),
            });
          }
        : skipToken,
    gcTime: 0,
  });
}
