import type { ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';

const ADVICE = {
  cause: 'The part of Signet that checks keys did not load.',
  cure: 'Nothing is lost. Check your connection, and try again.',
};

export function PgpFailed({ onRetry }: { onRetry: () => unknown }): ReactNode {
  return (
    <AdviceNotice advice={ADVICE}>
      <Button variant="small" onClick={() => void onRetry()}>
        Try again
      </Button>
    </AdviceNotice>
  );
}
