import Link from 'next/link';
import type { ReactNode } from 'react';

export function AddressLink({ address }: { address: string }): ReactNode {
  return (
    <Link href={`/eth/${address}`} prefetch={false}>
      <code>
        {address.slice(0, 22)}
        <wbr />
        {address.slice(22)}
      </code>
    </Link>
  );
}

export function KeyLink({ fingerprint }: { fingerprint: string }): ReactNode {
  return (
    <Link href={`/pgp/${fingerprint}`} prefetch={false}>
      All claims on this key
    </Link>
  );
}
