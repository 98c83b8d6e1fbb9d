import type { ReactNode } from 'react';
import { AddressText, Fingerprint } from './Fingerprint';
import { Seal } from './Seal';
import styles from './Tie.module.css';
import { Untrusted, UserIdText } from './Untrusted';

/** A `KeyEnd` and an `AddressEnd`, joined by a line that is whole only where the tie `holds`. */
export function Tie({ holds, children }: { holds: boolean; children: ReactNode }): ReactNode {
  return (
    <div className={styles.tie} data-holds={holds}>
      {children}
    </div>
  );
}

type KeyProps = {
  fingerprint: string;
  names?: string[];
  /** Small print. */
  children?: ReactNode;
};

export function KeyEnd({ fingerprint, names, children }: KeyProps): ReactNode {
  return (
    <div className={styles.end}>
      <Seal fingerprint={fingerprint} />
      <div>
        <p>PGP key</p>
        {names?.map((name) => (
          <p key={name} className={styles.name}>
            <UserIdText text={name} />
          </p>
        ))}
        <p className={styles.value}>
          <Fingerprint fingerprint={fingerprint} />
        </p>
        {children}
      </div>
    </div>
  );
}

type AddressProps = { address: string; ensName?: string | null; children?: ReactNode };

export function AddressEnd({ address, ensName, children }: AddressProps): ReactNode {
  return (
    <div className={styles.end}>
      <svg viewBox="0 0 44 44" aria-hidden="true" className={styles.ether}>
        <path d="M22 10l7.5 12.2l-7.5 4.4l-7.5-4.4ZM14.5 25.8L22 35l7.5-9.2L22 30.2Z" />
      </svg>
      <div>
        <p>Ethereum address</p>
        <p className={styles.value}>
          <AddressText address={address} />
        </p>
        {ensName && (
          <p className={styles.value}>
            <Untrusted text={ensName} />
          </p>
        )}
        {children}
      </div>
    </div>
  );
}

type Props = { fingerprint: string; names?: string[]; address: string };

/** The two ends of a claim that is being made. */
export function TiedKey({ fingerprint, names, address }: Props): ReactNode {
  return (
    <Tie holds>
      <KeyEnd fingerprint={fingerprint} names={names} />
      <AddressEnd address={address} />
    </Tie>
  );
}
