import type { ReactNode } from 'react';
import { VerdictNotice } from '@/components/ui/VerdictCard';

export function KeyserverSilent(): ReactNode {
  return (
    <VerdictNotice
      tone="warn"
      title="This may be out of date"
      text="The keyserver gave no answer. If the owner has withdrawn this key there, that would not show here. Verify again later."
    />
  );
}
