import { useEffect, useState, type ComponentType, type ReactNode } from 'react';

type LoadedLater<Props> = ((props: Props) => ReactNode) & {
  /** Fetches the code ahead of its use. A failure shows when it is used. */
  preload: () => void;
};

/**
 * A component whose code stays out of the first screen. React's `lazy` would
 * keep `meanwhile` up for 300 ms, even where the code has come already.
 */
export function loadedLater<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  meanwhile: ReactNode,
): LoadedLater<Props> {
  let loaded: ComponentType<Props> | undefined;
  const fetchCode = async (): Promise<ComponentType<Props>> => (loaded ??= await load());

  function Later(props: Props): ReactNode {
    const [Loaded, setLoaded] = useState(() => loaded);
    useEffect(() => {
      fetchCode().then(
        (component) => setLoaded(() => component),
        // Thrown while rendering, so that the error page shows.
        (error: unknown) =>
          setLoaded(() => {
            throw error;
          }),
      );
    }, []);
    return Loaded ? <Loaded {...props} /> : meanwhile;
  }

  return Object.assign(Later, { preload: () => void fetchCode().catch(() => undefined) });
}
