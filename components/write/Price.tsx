import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { formatGwei } from 'viem';
import { useChainClient } from '@/components/ui/useChainClient';
import { useTask } from '@/components/ui/useTask';
import { formatEth } from '@/lib/text/format';
import { type Quote, quoteWrite, type QuoteRequest } from '@/lib/write/quoteWrite';
import styles from './Price.module.css';

type Props = { quote?: Quote; withBalance?: boolean };

/** It takes its full height before the quote arrives, so that nothing below moves under a click. */
export function Price({ quote, withBalance }: Props): ReactNode {
  return (
    <dl className={styles.price}>
      <div>
        <dt className="muted small">Network fee</dt>
        <dd className={styles.amount}>
          {quote ? `about ${formatEth(quote.fee)}` : 'Working it out…'}
        </dd>
        <dd className="muted small">{quote ? gasLine(quote) : 'Nothing is sent yet'}</dd>
      </div>
      {withBalance && (
        <div className={styles.balance}>
          <dt className="muted small">Your balance</dt>
          <dd className={styles.amount}>{quote ? formatEth(quote.balance) : '…'}</dd>
        </div>
      )}
    </dl>
  );
}

function gasLine({ gas, gasPrice }: Quote): string {
  const gwei = Number(formatGwei(gasPrice)).toLocaleString('en', { maximumSignificantDigits: 3 });
  return `${gas.toLocaleString('en')} gas at ${gwei} gwei`;
}

/** Simulates and prices a write, and keeps the price and the balance fresh. */
export function useQuote(
  request: QuoteRequest,
): UseQueryResult<Awaited<ReturnType<typeof quoteWrite>>> {
  const client = useChainClient();
  return useTask({
    queryKey: ['chain', 'quote', request],
    queryFn: () => quoteWrite(client, request),
    refetchInterval: 15_000,
    gcTime: 0,
  });
}
