import type { ReactNode } from 'react';
import styles from './EarlyList.module.css';
import { NoWallet } from './NoWallet';

/** Stands in for RainbowKit's list while that is on its way. `answerEarlyClicks` fills and opens it. */
export function EarlyList({ walletConnect }: { walletConnect: boolean }): ReactNode {
  // The script may change these elements before React takes them over.
  return (
    <dialog
      data-early-list
      className={styles.dialog}
      aria-labelledby="early-list-title"
      closedby="any"
      suppressHydrationWarning
    >
      <div className={styles.body}>
        <h2 id="early-list-title">Connect a Wallet</h2>
        <div data-installed suppressHydrationWarning dangerouslySetInnerHTML={{ __html: '' }} />
        <NoWallet />
        <button data-early="list" className={styles.others}>
          Other wallets
          <span className="muted small">
            {walletConnect ? 'Coinbase Wallet, WalletConnect' : 'Coinbase Wallet'}
          </span>
        </button>
        <form method="dialog">
          <button aria-label="Close" className={styles.close}>
            ×
          </button>
        </form>
      </div>
    </dialog>
  );
}
