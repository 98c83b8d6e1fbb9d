import type { ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { MAY_BE_WALLET_KEY } from '@/lib/identity/parseQuery';

/** Stands between 64 hex digits and the network. */
export function WalletKeyQuestion({ onLookUp }: { onLookUp: () => void }): ReactNode {
  return (
    <div role="alert">
      <AdviceNotice tone="warn" advice={MAY_BE_WALLET_KEY}>
        <Button variant="small" onClick={onLookUp}>
          It is no secret: look it up
        </Button>
      </AdviceNotice>
    </div>
  );
}
