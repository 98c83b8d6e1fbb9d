import type { ReactNode } from 'react';
import { Untrusted } from '@/components/ui/Untrusted';
import type { Part } from '@/lib/pgp/trimmedKey';
import { formatEth } from '@/lib/text/format';
import styles from './PartsTable.module.css';
import { useBytePrice } from './usePrices';

type Props = { parts: Part[]; leftOut: Part[] };

const count = (number: number): string => number.toLocaleString('en');

/** What is stored, what each part costs, and what was left out. */
export function PartsTable({ parts, leftOut }: Props): ReactNode {
  const price = useBytePrice();
  const cost = (bytes: number): string => (price ? formatEth(BigInt(bytes) * price.wei) : '…');
  return (
    <table className={styles.table}>
      <thead>
        <tr>
          <th scope="col">What is stored</th>
          <th scope="col">Bytes</th>
          <th scope="col">Cost</th>
        </tr>
      </thead>
      <tbody>
        {[...parts, ...leftOut].map(({ label, bytes }, position) => (
          <tr key={position} className={position < parts.length ? undefined : 'muted'}>
            <th scope="row">
              {position >= parts.length && 'Left out: '}
              <Untrusted text={label} />
            </th>
            <td>{count(bytes)}</td>
            <td>{position < parts.length ? cost(bytes) : 'none'}</td>
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <td colSpan={3}>
            <p>
              {price
                ? `A stored byte takes about ${count(price.gas)} gas.`
                : 'The node has yet to price a byte.'}
            </p>
            <p>The rest of the fee pays for the transaction and the registry’s bookkeeping.</p>
          </td>
        </tr>
      </tfoot>
    </table>
  );
}
