import type { ComponentType, ReactNode } from 'react';
import { loadedLater } from './loadedLater';
import { useSettings } from './SettingsProvider';

/** A part that is fetched and shown only where licences are on. The page stands if it fails to load. */
export function withLicences<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  const Part = loadedLater<Props>(() => load().catch(() => () => null), null);
  return function Optional(props: Props): ReactNode {
    return useSettings().licenceContract && <Part {...props} />;
  };
}
