import type { ReactNode } from 'react';
import { CHAIN_UNREACHABLE } from '@/lib/write/advice/refusals';
import { RetryNotice } from './RetryNotice';

export function ChainFailed({ onRetry }: { onRetry: () => unknown }): ReactNode {
  return <RetryNotice advice={CHAIN_UNREACHABLE} onRetry={onRetry} />;
}
