import type { ReactNode } from 'react';
import { RetryNotice } from '@/components/ui/RetryNotice';
import { PGP_FAILED } from '@/lib/write/advice/refusals';

export function PgpFailed({ onRetry }: { onRetry: () => unknown }): ReactNode {
  return <RetryNotice advice={PGP_FAILED} onRetry={onRetry} />;
}
