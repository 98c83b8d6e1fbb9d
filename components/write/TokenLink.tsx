import type { ReactNode } from 'react';
import { Action } from '@/components/ui/Actions';

export function TokenLink(): ReactNode {
  return (
    <Action name="Licence token" href="/licence">
      Show that one driver’s licence stands behind this address.
    </Action>
  );
}
