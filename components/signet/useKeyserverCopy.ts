import type { UseQueryResult } from '@tanstack/react-query';
import { pgp } from '@/components/pgp/pgp';
import { useSettings } from '@/components/settings/SettingsProvider';
import { tasks, useTask } from '@/components/ui/useTask';
import { fetchKeyserverCopy, isOutage, type KeyserverCopy } from '@/lib/wizard/keyserverCopy';

export function useKeyserverCopy(fingerprint: string): UseQueryResult<KeyserverCopy> {
  const { keyserverUrl } = useSettings();
  return useTask({
    queryKey: ['keyserver', fingerprint],
    async queryFn({ queryKey }) {
      const copy = await fetchKeyserverCopy(
        { describeKeys: pgp.describeKeys, keyserverUrl },
        fingerprint,
        new Date(),
      );
      // An outage must not erase a copy that was seen, least of all a revoked one.
      const earlier = tasks.getQueryData<KeyserverCopy>(queryKey);
      return isOutage(copy) && earlier?.status === 'found' ? earlier : copy;
    },
    // Asked again only on request and just before sending, so that the review holds still.
    staleTime: Infinity,
  });
}
