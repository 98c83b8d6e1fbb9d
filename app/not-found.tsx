import Link from 'next/link';
import type { ReactNode } from 'react';
import { PageHeading } from '@/components/ui/PageHeading';

export default function NotFound(): ReactNode {
  return (
    <div className="stack">
      <PageHeading title="There is no such page">Check the address for a slip.</PageHeading>
      <p>
        <Link href="/">Make a claim</Link>, or <Link href="/scry">look someone up</Link>.
      </p>
    </div>
  );
}
