import Link from 'next/link';
import type { ReactNode } from 'react';
import { Fact, Facts } from '@/components/ui/Facts';
import { PageHeading } from '@/components/ui/PageHeading';

/** The first screen: what a claim is, and what it takes. */
export function Welcome({ children }: { children?: ReactNode }): ReactNode {
  return (
    <div className="stack loose">
      <PageHeading title="Tie your PGP key to your Ethereum address">
        Show that both are yours. Each signs for the other, and you publish the result on Ethereum
        as a claim that anyone can check.
      </PageHeading>
      {children}
      <section className="card stack">
        <h2>What you need</h2>
        <Facts>
          <Fact label="A wallet">An app such as MetaMask, with a little ETH for one fee.</Fact>
          <Fact label="A PGP key">It signs files and email. Its secret half stays with you.</Fact>
          <Fact label="gpg 2.2 or later">
            The free program that holds your key. You copy a few commands into a terminal.
          </Fact>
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
        Connecting is free. A claim is public for ever, so nothing is published or paid until you
        have seen all of it and agreed.
      </p>
    </div>
  );
}
