import type { ReactNode } from 'react';
import { AddressText } from './AddressText';
import { KeyLine } from './KeyLine';

type Props = { fingerprint: string; name?: string; address: string };

/** The two ends of a claim. */
export function TiedKey({ fingerprint, name, address }: Props): ReactNode {
  return (
    <KeyLine fingerprint={fingerprint} name={name}>
      <span>
        <span className="muted small">tied to </span>
        <AddressText address={address} />
      </span>
    </KeyLine>
  );
}
