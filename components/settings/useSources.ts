import { useMemo } from 'react';
import { pgp } from '@/components/pgp/pgp';
import type { Sources } from '@/lib/identity/sources';
import { useSettings } from './SettingsProvider';
import { useChainClient } from './useChainClient';

/** The chain, the keyserver and the OpenPGP worker, as `lib` takes them. */
export function useSources(): Sources {
  const { keyserverUrl } = useSettings();
  const client = useChainClient();
  return useMemo(() => ({ client, keyserverUrl, pgp }), [client, keyserverUrl]);
}
