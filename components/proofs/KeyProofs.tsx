import Link from 'next/link';
import type { ReactNode } from 'react';
import { KeyserverOutage } from '@/components/key/KeyserverOutage';
import { useKeyserverCopy } from '@/components/key/useKeyserverCopy';
import { useSources } from '@/components/key/useSources';
import { Button } from '@/components/ui/Button';
import { KeyLine } from '@/components/ui/KeyLine';
import { Notice, Status } from '@/components/ui/Notice';
import { ChainFailed } from '@/components/ui/RetryNotice';
import { useTask } from '@/components/ui/useTask';
import { isOutage } from '@/lib/keyserver/keyserverCopy';
import { readPublishedKey } from '@/lib/manage/readPublishedKey';
import { nameOfKey } from '@/lib/pgp/keyFacts';
import { ActionRow } from './ActionRow';
import { AddProof } from './AddProof';
import { CurrentProofs } from './CurrentProofs';

type Props = { fingerprint: string; onLeave: () => void };

export function KeyProofs({ fingerprint, onLeave }: Props): ReactNode {
  const sources = useSources();
  const keyserver = useKeyserverCopy(fingerprint);
  const published = useTask({
    queryKey: ['chain', 'published', fingerprint],
    queryFn: () => readPublishedKey(sources, fingerprint, new Date()),
    gcTime: 0,
  });
  const copies = {
    fingerprint,
    stored: published.data ?? undefined,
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
      {published.isError && <ChainFailed onRetry={published.refetch} />}
      {published.data === null && (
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
      {(published.isPending || keyserver.isPending) && (
        <Status tone="busy">Reading the key…</Status>
      )}
      {published.isSuccess && !keyserver.isPending && (
        <>
          <AddProof {...copies} />
          <CurrentProofs {...copies} />
        </>
      )}
    </>
  );
}
