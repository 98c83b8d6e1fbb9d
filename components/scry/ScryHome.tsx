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
        See which PGP key belongs to which Ethereum address, and which accounts belong to that key.
      </PageHeading>
      <Search refused={refused} />
      <Samples />
      <section className="card stack">
        <h2>What your browser checks</h2>
        <Facts>
          <Fact label="The claim">
            The address published the key, and the key signed for the address.
          </Fact>
          <Fact label="The key">It has not expired, been revoked or been marked compromised.</Fact>
          <Fact label="The proofs">Each account that the key names points back at the key.</Fact>
        </Facts>
      </section>
      <NodeChoice />
    </div>
  );
}
