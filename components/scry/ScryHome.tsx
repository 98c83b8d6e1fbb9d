import type { ComponentProps, ReactNode } from 'react';
import { Fact, Facts } from '@/components/ui/Facts';
import { PageHeading } from '@/components/ui/PageHeading';
import { HashRedirect } from './HashRedirect';
import { NodeChoice } from './NodeChoice';
import { Samples } from './Samples';
import { Search } from './Search';

export function ScryHome({ refused }: Pick<ComponentProps<typeof Search>, 'refused'>): ReactNode {
  return (
    <div className="stack loose">
      <HashRedirect />
      <PageHeading title="Look anyone up">
        See which PGP key, Ethereum address and online accounts have the same owner. You need no
        wallet, and can start from an email address too.
      </PageHeading>
      <Search refused={refused} />
      <Samples />
      <section className="card stack">
        <h2>What your browser checks</h2>
        <Facts>
          <Fact label="The claim">
            A key and an address have one owner if each has signed for the other.
          </Fact>
          <Fact label="The key">
            It has not expired, and its owner has not withdrawn it or reported it stolen.
          </Fact>
          <Fact label="The proofs">
            Each website or account that the key names also names the key.
          </Fact>
        </Facts>
        <p className="muted small">
          It cannot check a person’s name: anyone can put any name on a key.
        </p>
      </section>
      <NodeChoice />
    </div>
  );
}
