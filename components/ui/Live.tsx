import type { ReactNode } from 'react';

/** Screen readers announce what appears inside, so keep it mounted while it is empty. */
export function Live({ id, children }: { id?: string; children: ReactNode }): ReactNode {
  return (
    <div id={id} aria-live="polite" className="stack">
      {children}
    </div>
  );
}
