import Link from 'next/link';
import type { ReactNode } from 'react';
import { REGISTRY_ADDRESS } from '@/contracts-abi/addresses';
import type { Network, NetworkName } from '@/lib/settings/networks';
import styles from './Frame.module.css';
import { Navigation } from './Navigation';
import { SkipLink } from './SkipLink';

const BANNERS: Partial<Record<NetworkName, string>> = {
  sandbox:
    'Sandbox: a practice chain on this computer. The ETH is not real, and nothing is public.',
  sepolia: 'Sepolia test network: the ETH has no value, but what you publish is public.',
};

export function Frame({ network, children }: { network: Network; children: ReactNode }): ReactNode {
  const banner = BANNERS[network.name];
  return (
    <>
      <header className={styles.header}>
        <SkipLink />
        {banner && <p className={styles.banner}>{banner}</p>}
        <div className={styles.bar}>
          <Link href="/" prefetch={false} className={styles.brand}>
            <img src="/icon.svg" alt="" width={26} height={26} />
            Signet
          </Link>
          <Navigation />
        </div>
      </header>
      <main id="main" tabIndex={-1} className={styles.main}>
        {children}
      </main>
      <footer className={styles.footer}>
        Claims are stored in the registry, Thurin’s PGPRegistry contract on {network.label}:{' '}
        {REGISTRY_ADDRESS}
      </footer>
    </>
  );
}
