import type { ReactNode } from 'react';
import { useSettings } from '@/components/ui/SettingsProvider';
import { NoWallet } from './NoWallet';
import styles from './WalletList.module.css';

/** The wallets to choose from. `runWalletList` fills and opens it, and answers its buttons. */
export function WalletList({ onClose }: { onClose: () => void }): ReactNode {
  const { walletConnectProjectId } = useSettings();
  // The script may change these elements before React takes them over.
  return (
    <dialog
      data-wallet-list
      className={styles.dialog}
      aria-labelledby="wallet-list-title"
      closedby="any"
      onClose={onClose}
      suppressHydrationWarning
    >
      <div className={styles.body}>
        <h2 id="wallet-list-title">Connect a Wallet</h2>
        <div data-installed suppressHydrationWarning dangerouslySetInnerHTML={{ __html: '' }} />
        <NoWallet />
        <button type="button" data-wallet="others" className={styles.others}>
          Other wallets
          <span className="muted small">
            {walletConnectProjectId ? 'Coinbase Wallet, WalletConnect' : 'Coinbase Wallet'}
          </span>
        </button>
        <button type="button" data-wallet="close" aria-label="Close" className={styles.close}>
          ×
        </button>
      </div>
    </dialog>
  );
}
