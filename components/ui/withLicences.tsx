import { type ComponentType, lazy, type ReactNode, Suspense } from 'react';
import { useSettings } from './SettingsProvider';

/** A part that is fetched and shown only where licences are on. The page stands if it fails to load. */
export function withLicences<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  const Part = lazy(async () => ({ default: await load().catch(() => () => null) }));
  return function Optional(props: Props): ReactNode {
    return (
      useSettings().licenceContract && (
        <Suspense>
          <Part {...props} />
        </Suspense>
      )
    );
  };
}
