import type { ReactNode } from 'react';
import type { Advice } from '@/lib/text/advice';
import { CHAIN_UNREACHABLE, PGP_FAILED } from '@/lib/write/advice/refusals';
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

export function ChainFailed({ onRetry }: { onRetry: () => unknown }): ReactNode {
  return <RetryNotice advice={CHAIN_UNREACHABLE} onRetry={onRetry} />;
}

export function PgpFailed({ onRetry }: { onRetry: () => unknown }): ReactNode {
  return <RetryNotice advice={PGP_FAILED} onRetry={onRetry} />;
}
