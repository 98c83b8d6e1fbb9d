'use client';

import { lazy, Suspense, type ReactNode } from 'react';
import { Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { useHash } from '@/components/ui/useHash';
import { WhichKey } from './WhichKey';

const KeyProofs = lazy(async () => ({ default: (await import('./KeyProofs')).KeyProofs }));

/** The fragment holds the key's fingerprint. */
export function Proofs(): ReactNode {
  const fingerprint = useHash().toUpperCase();
  const chosen = /^([0-9A-F]{40}|[0-9A-F]{64})$/.test(fingerprint);
  return (
    <div className="stack loose">
      <PageHeading title="Link your accounts to your key" takesFocus={chosen}>
        A proof is a line that you post from an account, and a note in your key that points to it.
        Scry checks that the two match.
      </PageHeading>
      {chosen ? (
        <Suspense fallback={<Status tone="busy">Reading the key…</Status>}>
          <KeyProofs key={fingerprint} fingerprint={fingerprint} />
        </Suspense>
      ) : (
        <WhichKey />
      )}
    </div>
  );
}
