import type { ReactNode } from 'react';
import { AddressEnd, KeyEnd, Tie } from './Tie';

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
