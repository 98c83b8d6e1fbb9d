import type { ReactNode } from 'react';
import { CHAIN_UNREACHABLE } from '@/lib/write/writeAdvice';
import { AdviceNotice } from './AdviceNotice';
import { Button } from './Button';

export function ChainFailed({ onRetry }: { onRetry: () => unknown }): ReactNode {
  return (
    <AdviceNotice advice={CHAIN_UNREACHABLE}>
      <Button variant="small" onClick={() => void onRetry()}>
        Try again
      </Button>
    </AdviceNotice>
  );
}
