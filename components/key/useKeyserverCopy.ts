import type { UseQueryResult } from '@tanstack/react-query';
import { tasks, useTask } from '@/components/ui/useTask';
import { startReading } from '@/lib/identity/sources';
import { fetchKeyserverCopy, isOutage, type KeyserverCopy } from '@/lib/keyserver/keyserverCopy';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { useSources } from './useSources';

/** Asks as each screen opens. With `until`, it keeps asking until the copy passes that test. */
export function useKeyserverCopy(
  fingerprint: string,
  until?: (key: KeyFacts) => boolean,
): UseQueryResult<KeyserverCopy> {
  const sources = useSources();
  return useTask({
    queryKey: ['keyserver', fingerprint],
    async queryFn({ queryKey }) {
      const copy = await fetchKeyserverCopy(startReading(sources, new Date()), fingerprint);
      // An outage must not erase a copy that was seen, least of all a revoked one.
      const earlier = tasks.getQueryData<KeyserverCopy>(queryKey);
      return isOutage(copy) && earlier?.status === 'found' ? earlier : copy;
    },
    refetchInterval: ({ state: { data } }) =>
      !until || (data?.facts && until(data.facts)) ? false : 3000,
  });
}
