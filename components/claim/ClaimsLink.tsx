import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';

type Props = { fingerprint: string } | { address: string };

/** Leads to a key's or an address's own page, from any other. */
export function ClaimsLink(props: Props): ReactNode {
  const [href, label] =
    'address' in props
      ? [`/eth/${props.address}`, 'All claims by this address']
      : [`/pgp/${props.fingerprint}`, 'All claims on this key'];
  if (usePathname().toLowerCase() === href.toLowerCase()) return null;
  return (
    <Link href={href} prefetch={false}>
      {label}
    </Link>
  );
}
