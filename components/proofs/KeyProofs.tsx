import Link from 'next/link';
import type { ReactNode } from 'react';
import { KeyUnread, KeyserverOutage } from '@/components/key/KeyserverOutage';
import { useKnownKey } from '@/components/key/useKnownKey';
import { Button } from '@/components/ui/Button';
import { KeyLine } from '@/components/ui/KeyLine';
import { Notice, Status } from '@/components/ui/Notice';
import { isOutage } from '@/lib/keyserver/keyserverCopy';
import { nameOfKey } from '@/lib/pgp/keyFacts';
import { ActionRow } from './ActionRow';
import { AddProof } from './AddProof';
import { CurrentProofs } from './CurrentProofs';

type Props = { fingerprint: string; onLeave: () => void };

export function KeyProofs({ fingerprint, onLeave }: Props): ReactNode {
  const { keyserver, known } = useKnownKey(fingerprint, 'steady');
  const claims = known.data?.claims;
  const claim = claims?.findLast(({ details, state }) => details && state === 'active');
  const copies = {
    fingerprint,
    stored: claim?.alone.key,
    served: keyserver.data?.facts,
    outage: !keyserver.data || isOutage(keyserver.data),
  };
  return (
    <>
      <div className="card">
        <ActionRow
          action={
            <Button variant="small" onClick={onLeave}>
              Use another key
            </Button>
          }
        >
          <KeyLine fingerprint={fingerprint} name={nameOfKey(copies.stored ?? copies.served)} />
        </ActionRow>
      </div>
      <KeyUnread known={known} />
      {claims && !claim && (
        <Notice tone="info" title="This key has no claim yet, so Scry cannot show its proofs.">
          <p>
            Add them now, then{' '}
            <Link href="/" prefetch={false}>
              make the claim
            </Link>
            : that way you pay only once.
          </p>
        </Notice>
      )}
      <KeyserverOutage keyserver={keyserver}>
        Proofs that only the keyserver holds are not listed below.
      </KeyserverOutage>
      {known.isPending && !keyserver.isError && <Status tone="busy">Reading the key…</Status>}
      {claims && (
        <>
          <AddProof {...copies} />
          <CurrentProofs {...copies} />
        </>
      )}
    </>
  );
}
