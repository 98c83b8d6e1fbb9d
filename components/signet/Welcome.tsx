import Link from 'next/link';
import type { ReactNode } from 'react';
import { Fact, Facts } from '@/components/ui/Facts';
import { PageHeading } from '@/components/ui/PageHeading';

/** The first screen: what a claim is, and what it takes. */
export function Welcome({ children }: { children?: ReactNode }): ReactNode {
  return (
    <div className="stack loose">
      <PageHeading title="Tie your PGP key to your Ethereum address">
        Your wallet signs for your key, and your key signs for your address. That pair is a claim.
        Published on Ethereum, it lets anyone check that both are yours.
      </PageHeading>
      {children}
      <section className="card stack">
        <h2>What it takes</h2>
        <Facts>
          <Fact label="gpg">GnuPG 2.2 or later, in a terminal. You will run two commands.</Fact>
          <Fact label="A PGP key">Its private half never leaves your computer.</Fact>
          <Fact label="Some ETH">For one network fee, shown before you pay.</Fact>
        </Facts>
        <p className="small">
          No gpg or no key yet?{' '}
          <Link href="/guide" prefetch={false}>
            The guide
          </Link>{' '}
          sets you up.
        </p>
      </section>
      <p className="muted small">
        A claim is public for ever. Nothing is published until you have seen all of it and agreed.
      </p>
    </div>
  );
}
