import type { ReactNode } from 'react';
import { formatGwei } from 'viem';
import { formatEth } from '@/lib/text/formatEth';
import type { Quote } from '@/lib/write/quoteWrite';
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
