import type { ReactNode } from 'react';
import type { Advice } from '@/lib/text/advice';
import { AdviceNotice } from './AdviceNotice';
import { Button } from './Button';

type Props = { advice: Advice; onRetry: () => unknown };

export function RetryNotice({ advice, onRetry }: Props): ReactNode {
  return (
    <AdviceNotice advice={advice}>
      <Button variant="small" onClick={() => void onRetry()}>
        Try again
      </Button>
    </AdviceNotice>
  );
}
