import type { ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { PGP_FAILED } from '@/lib/write/writeAdvice';

export function PgpFailed({ onRetry }: { onRetry: () => unknown }): ReactNode {
  return (
    <AdviceNotice advice={PGP_FAILED}>
      <Button variant="small" onClick={() => void onRetry()}>
        Try again
      </Button>
    </AdviceNotice>
  );
}
