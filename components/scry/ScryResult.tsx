import type { ReactNode } from 'react';
import { AddressText } from '@/components/ui/AddressText';
import { Fingerprint } from '@/components/ui/Fingerprint';
import { Untrusted } from '@/components/ui/Untrusted';
import type { Query } from '@/lib/identity/parseQuery';
import { LazyLookup } from './LazyLookup';
import { NodeChoice } from './NodeChoice';
import styles from './ScryResult.module.css';
import { Search } from './Search';

const KINDS = { address: 'Address', ens: 'ENS name', fingerprint: 'Key', 'key-id': 'Key ID' };

export function ScryResult({ query }: { query: Query }): ReactNode {
  const { kind, value } = query;
  return (
    <div className="stack loose">
      <Search quiet />
      <h1 className={styles.heading}>
        <span className={styles.kind}>{KINDS[kind]}</span>{' '}
        {kind === 'ens' ? (
          <Untrusted text={value} />
        ) : (
          <span className={styles.hex}>
            {kind === 'address' ? (
              <AddressText address={value} />
            ) : (
              <Fingerprint fingerprint={value} />
            )}
          </span>
        )}
      </h1>
      <LazyLookup query={query} />
      <NodeChoice />
    </div>
  );
}
