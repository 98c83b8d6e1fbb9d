import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChainClient } from '@/components/ui/useChainClient';
import { useTask } from '@/components/ui/useTask';
import { formatEth } from '@/lib/text/format';
import { describeGas } from '@/lib/write/advice/describeWrite';
import { type Quote, type Quoted, quoteOnFiller, type QuoteRequest } from '@/lib/write/quoteWrite';
import styles from './Price.module.css';
import { REQUOTE_MS, useEthPrice } from './usePrices';

type Props = { quote?: Quote; withBalance?: boolean };

/** It takes its full height before the quote arrives, so that nothing below moves under a click. */
export function Price({ quote, withBalance }: Props): ReactNode {
  const ethPrice = useEthPrice();
  return (
    <dl className={styles.price}>
      <div className={styles.fee}>
        <dt className="muted small">Network fee</dt>
        <dd className={styles.amount}>
          {quote ? `about ${formatEth(quote.fee)}` : 'Working it out…'}
        </dd>
        <dd className="muted small">
          {quote ? describeGas(quote, ethPrice) : 'Nothing is sent yet'}
        </dd>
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

/** Prices a write without showing it to the node, and keeps the price and the balance fresh. */
export function useQuote(request: QuoteRequest): UseQueryResult<Quoted> {
  const client = useChainClient();
  return useTask({
    queryKey: ['chain', 'quote', request],
    queryFn: () => quoteOnFiller(client, request),
    refetchInterval: REQUOTE_MS,
    gcTime: 0,
  });
}
