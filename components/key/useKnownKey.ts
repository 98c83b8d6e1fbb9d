import { keepPreviousData, skipToken, type UseQueryResult } from '@tanstack/react-query';
import { useTask } from '@/components/ui/useTask';
import { type KnownKey, readKey } from '@/lib/identity/readKey';
import { startReading } from '@/lib/identity/sources';
import type { KeyserverCopy } from '@/lib/keyserver/keyserverCopy';
import { useKeyserverCopy } from './useKeyserverCopy';
import { useSources } from './useSources';

export type KeyQueries = {
  /** Apart, so that a screen can show it while the chain is still being read. */
  keyserver: UseQueryResult<KeyserverCopy>;
  known: UseQueryResult<KnownKey>;
};

/**
 * All that is known about a key, read afresh as each screen opens. A `steady` screen keeps the last
 * answer while a new copy from the keyserver is read, so it must show no status.
 */
export function useKnownKey(fingerprint: string, mode?: 'steady'): KeyQueries {
  const sources = useSources();
  const keyserver = useKeyserverCopy(fingerprint);
  const served = keyserver.data;
  const known = useTask({
    queryKey: ['chain', 'key', fingerprint, served?.id],
    queryFn: served
      ? () => readKey(startReading(sources, new Date()), fingerprint, { served })
      : skipToken,
    placeholderData: mode && keepPreviousData,
    gcTime: 0,
  });
  return { keyserver, known };
}
