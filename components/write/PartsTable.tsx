import type { ReactNode } from 'react';
import { Untrusted } from '@/components/ui/Untrusted';
import { GAS_PER_PAYLOAD_BYTE } from '@/contracts-abi/limits';
import type { Part } from '@/lib/pgp/trimmedKey';
import { formatEth } from '@/lib/text/format';
import styles from './PartsTable.module.css';

type Props = { parts: Part[]; leftOut: Part[]; gasPrice?: bigint };

const count = (number: number): string => number.toLocaleString('en');

/** What is stored, what each part costs, and what was left out. */
export function PartsTable({ parts, leftOut, gasPrice }: Props): ReactNode {
  const cost = (bytes: number): string => {
    const gas = bytes * GAS_PER_PAYLOAD_BYTE;
    return gasPrice === undefined ? `${count(gas)} gas` : formatEth(BigInt(gas) * gasPrice);
  };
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
            The rest of the fee pays for the transaction and the registry’s bookkeeping.
          </td>
        </tr>
      </tfoot>
    </table>
  );
}
