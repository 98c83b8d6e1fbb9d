'use client';

import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { PageHeading } from '@/components/ui/PageHeading';

export default function ErrorPage(): ReactNode {
  return (
    <div className="stack loose">
      <PageHeading title="This page stopped working" takesFocus>
        Part of it may have failed to download. Your draft is kept in this browser, and any
        transaction that you already sent is not affected.
      </PageHeading>
      <div className="row">
        <Button variant="primary" onClick={() => location.reload()}>
          Reload and carry on
        </Button>
      </div>
    </div>
  );
}
