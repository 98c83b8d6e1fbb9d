import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { PageHeading } from '@/components/ui/PageHeading';

export default function NotFound(): ReactNode {
  return (
    <div className="stack loose">
      <PageHeading title="There is no such page">
        The link may be mistyped, or cut short.
      </PageHeading>
      <div className="row">
        <ButtonLink variant="primary" href="/">
          Make a claim
        </ButtonLink>
        <ButtonLink href="/scry">Look someone up</ButtonLink>
      </div>
    </div>
  );
}
