import type { ReactNode } from 'react';
import { CHAIN_UNREACHABLE } from '@/lib/write/writeAdvice';
import { RetryNotice } from './RetryNotice';

export function ChainFailed({ onRetry }: { onRetry: () => unknown }): ReactNode {
  return <RetryNotice advice={CHAIN_UNREACHABLE} onRetry={onRetry} />;
}
