import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { browserStore } from '@/components/ui/browserStore';
import { Button } from '@/components/ui/Button';
import { Live, Notice } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { useChainClient } from '@/components/ui/useChainClient';
import { useTask } from '@/components/ui/useTask';
import { visibleText } from '@/lib/text/visibleText';
import { describeProgress } from '@/lib/write/advice/describeProgress';
import { followWrite, type Progress } from '@/lib/write/followWrite';
import { amendPending, type PendingWrite } from '@/lib/write/pendingWrite';
import { TransactionLink } from './TransactionLink';

type Props = { pending: PendingWrite; onEnd: (progress?: Progress) => void };

export function WriteProgress({ pending, onEnd }: Props): ReactNode {
  const client = useChainClient();
  const {
    data: progress,
    dataUpdatedAt,
    isError,
  } = useTask({
    queryKey: ['progress', pending.payer, pending.askedAt, pending.sent],
    async queryFn() {
      const found = await followWrite(client, pending);
      if (found.state === 'pending' && found.nonce !== pending.nonce) {
        amendPending(browserStore, pending, { nonce: found.nonce });
      }
      return found;
    },
    refetchInterval: 2500,
    refetchIntervalInBackground: true,
    gcTime: 0,
  });

  const landed = useEffectEvent(onEnd);
  useEffect(() => {
    if (progress?.state === 'landed') landed(progress);
  }, [progress]);

  const { tone, title, status, detail, exit } = describeProgress(pending, progress, dataUpdatedAt);
  const onChain = progress?.state === 'pending' || progress?.state === 'failed';
  return (
    <div className="stack loose">
      <PageHeading title={title} takesFocus />
      <Live>
        <Notice tone={tone} title={visibleText(status)}>
          <p>{detail}</p>
        </Notice>
        {isError && (
          <Notice tone="warn" title="Ethereum cannot be reached just now.">
            <p>That does not affect the transaction. Signet keeps trying.</p>
          </Notice>
        )}
      </Live>
      {onChain && <TransactionLink hash={pending.sent?.hash} address={pending.payer.address} />}
      {exit && (
        <div className="row">
          <Button variant={tone === 'busy' ? 'link' : 'secondary'} onClick={() => onEnd()}>
            {exit}
          </Button>
        </div>
      )}
    </div>
  );
}
