import { useMemo } from 'react';
import { createChainClient, type ChainClient } from '@/lib/registry/createChainClient';
import { useSettings } from './SettingsProvider';

export function useChainClient(): ChainClient {
  const settings = useSettings();
  return useMemo(() => createChainClient(settings), [settings]);
}
