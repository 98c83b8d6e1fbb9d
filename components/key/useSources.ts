import { useMemo } from 'react';
import { useSettings } from '@/components/ui/SettingsProvider';
import { useChainClient } from '@/components/ui/useChainClient';
import type { WriteSources } from '@/lib/write/write';
import { pgp } from './pgp';

/** The chain, the keyserver and the OpenPGP worker, as `lib` takes them. */
export function useSources(): WriteSources {
  const { keyserverUrl } = useSettings();
  const client = useChainClient();
  return useMemo(() => ({ client, keyserverUrl, pgp }), [client, keyserverUrl]);
}
