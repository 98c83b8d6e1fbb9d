'use client';

import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import styles from './Frame.module.css';

const PAGES = [
  { href: '/', label: 'Claim' },
  { href: '/scry', label: 'Scry' },
  { href: '/proofs', label: 'Proofs' },
  { href: '/manage', label: 'Manage' },
  { href: '/sponsor', label: 'Sponsor' },
  { href: '/verify', label: 'Verify' },
  { href: '/guide', label: 'Guide' },
];

const SCRY_RESULT = /^\/(eth|ens|pgp)\//;

export function Navigation(): ReactNode {
  const path = usePathname();
  const current = SCRY_RESULT.test(path) ? '/scry' : path;
  return (
    <nav aria-label="Pages" className={styles.navigation}>
      {PAGES.map(({ href, label }) => (
        <Link
          key={href}
          href={href}
          prefetch={false}
          aria-current={href === current ? 'page' : undefined}
        >
          {label}
        </Link>
      ))}
    </nav>
  );
}
