import { useMemo } from 'react';
import { pgp } from '@/components/pgp/pgp';
import type { WriteSources } from '@/lib/write/writeSources';
import { useSettings } from './SettingsProvider';
import { useChainClient } from './useChainClient';

/** The chain, the keyserver and the OpenPGP worker, as `lib` takes them. */
export function useSources(): WriteSources {
  const { keyserverUrl } = useSettings();
  const client = useChainClient();
  return useMemo(() => ({ client, keyserverUrl, pgp }), [client, keyserverUrl]);
}
