import { keepPreviousData, skipToken, type UseQueryResult } from '@tanstack/react-query';
import { pgp } from '@/components/key/pgp';
import { useKeyserverCopy } from '@/components/key/useKeyserverCopy';
import { useSettings } from '@/components/ui/SettingsProvider';
import { useChainClient } from '@/components/ui/useChainClient';
import { useTask } from '@/components/ui/useTask';
import type { KeyserverCopy } from '@/lib/keyserver/keyserverCopy';
import { planClaim, type Plan } from '@/lib/publish/planClaim';
import { readStoredClaim, type ActivePayload } from '@/lib/registry/readStoredClaim';
import type { Draft } from '@/lib/wizard/draft';

export type Planning = {
  keyserver: UseQueryResult<KeyserverCopy>;
  stored: UseQueryResult<ActivePayload | null>;
  plan: UseQueryResult<Plan>;
};

/** Asks the keyserver and the chain, then works out what to send. */
export function usePlan(draft: Draft): Planning {
  const { address, fingerprint = '' } = draft;
  const { keyserverUrl } = useSettings();
  const client = useChainClient();
  const keyserver = useKeyserverCopy(fingerprint);
  const stored = useTask({
    queryKey: ['chain', 'stored', address, fingerprint],
    queryFn: async () => (await readStoredClaim(client, address, fingerprint)) ?? null,
    gcTime: 0,
  });
  const known = {
    keyserverKey: keyserver.data?.key,
    stored: stored.data ?? undefined,
    keyserverUrl,
  };
  const plan = useTask({
    queryKey: ['plan', draft, keyserver.data?.id, stored.dataUpdatedAt],
    queryFn:
      keyserver.data && stored.data !== undefined
        ? () =>
            planClaim(pgp, {
              ...known,
              draft: { ...draft, fingerprint },
              now: new Date(),
            })
        : skipToken,
    // Keeps the page, and the focus, in place while a new choice of user IDs is worked out.
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  return { keyserver, stored, plan };
}
