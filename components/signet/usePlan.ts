import { keepPreviousData, skipToken, type UseQueryResult } from '@tanstack/react-query';
import { pgp } from '@/components/key/pgp';
import { type KeyQueries, useKnownKey } from '@/components/key/useKnownKey';
import { useTask } from '@/components/ui/useTask';
import { type Plan, planClaim } from '@/lib/publish/planClaim';
import type { Draft } from '@/lib/wizard/draft';

/** Asks the keyserver and the chain, then works out what to send. */
export function usePlan(draft: Draft): KeyQueries & { plan: UseQueryResult<Plan> } {
  const { address, signedMessage: signature, publicKey: pasted, replaces } = draft;
  const { keyserver, known } = useKnownKey(draft.fingerprint ?? '');
  const { userIds, subkeys } = draft;
  const asked = { address, signature, pasted, userIds, subkeys, replaces };
  const request = known.data?.claims && { ...asked, known: known.data };
  const plan = useTask({
    queryKey: ['plan', asked, known.dataUpdatedAt],
    queryFn: request ? () => planClaim(pgp, { ...request, now: new Date() }) : skipToken,
    // Keeps the page, and the focus, in place while a new choice is worked out.
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return { keyserver, known, plan };
}
