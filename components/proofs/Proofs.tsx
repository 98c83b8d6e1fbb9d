'use client';

import { lazy, Suspense, useState, type ReactNode } from 'react';
import { Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { setHash, useHash } from '@/components/ui/useHash';
import { WhichKey } from './WhichKey';

const KeyProofs = lazy(async () => ({ default: (await import('./KeyProofs')).KeyProofs }));

/** The fragment holds the key's fingerprint. */
export function Proofs(): ReactNode {
  const fingerprint = useHash().toUpperCase();
  const chosen = /^([0-9A-F]{40}|[0-9A-F]{64})$/.test(fingerprint);
  const [cameBack, setCameBack] = useState(false);

  function leave(): void {
    setCameBack(true);
    setHash('');
  }

  return (
    <div className="stack loose">
      <PageHeading
        key={fingerprint}
        title="Link your accounts to your key"
        takesFocus={chosen || cameBack}
      >
        Show that a website or an account is yours. You post a line of text there, and add a note to
        your key that points to it. Together they make a proof.
      </PageHeading>
      {chosen ? (
        <Suspense fallback={<Status tone="busy">Reading the key…</Status>}>
          <KeyProofs key={fingerprint} fingerprint={fingerprint} onLeave={leave} />
        </Suspense>
      ) : (
        <WhichKey />
      )}
    </div>
  );
}
