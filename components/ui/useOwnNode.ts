import { browserStore, useSaved } from './browserStore';
import { useSettings } from './SettingsProvider';

/** The Ethereum node that the visitor named for this network, and how to change or forget it. */
export function useOwnNode(): [url: string | null, save: (url: string | null) => void] {
  const key = `signet.node.v1.${useSettings().network.chainId}`;
  return [useSaved(key), (url) => browserStore.set(key, url)];
}
