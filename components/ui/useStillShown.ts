import { useLayoutEffect, useRef } from 'react';

/** For slow work begun by a click: tells whether the component is still mounted with this `value`. */
export function useStillShown(value: string | false): () => boolean {
  const shown = useRef<string | false>(false);
  useLayoutEffect(() => {
    shown.current = value;
    return () => void (shown.current = false);
  }, [value]);
  return () => value !== false && shown.current === value;
}
