import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { browserStore } from '@/components/ui/browserStore';
import { Button } from '@/components/ui/Button';
import { Live, Notice } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { useChainClient } from '@/components/ui/useChainClient';
import { visibleText } from '@/lib/text/visibleText';
import { describeProgress } from '@/lib/write/advice/describeProgress';
import type { Progress } from '@/lib/write/followWrite';
import type { PendingWrite } from '@/lib/write/pendingWrite';
import { watchWrite, type WriteNews } from '@/lib/write/watchWrite';
import { TransactionLink } from './TransactionLink';

type Props = { pending: PendingWrite; onEnd: (progress?: Progress) => void };

export function WriteProgress({ pending, onEnd }: Props): ReactNode {
  const client = useChainClient();
  const [news, setNews] = useState<WriteNews>();
  const { progress, at = pending.askedAt, unreachable } = news ?? {};
  const { askedAt, sent } = pending;
  const { address, chainId } = pending.payer;

  // It starts afresh when the wallet answers, so that the transaction is looked for at once.
  useEffect(() => {
    const controller = new AbortController();
    const tools = { client, store: browserStore, now: () => new Date(), signal: controller.signal };
    void (async () => {
      for await (const next of watchWrite(tools, { payer: { address, chainId }, askedAt })) {
        setNews(next);
      }
    })();
    return () => controller.abort();
  }, [client, address, chainId, askedAt, sent?.hash]);

  const landed = useEffectEvent(onEnd);
  useEffect(() => {
    if (progress?.state === 'landed') landed(progress);
  }, [progress]);

  const { tone, title, status, detail, exit } = describeProgress(pending, progress, at);
  const onChain = progress?.state === 'pending' || progress?.state === 'failed';
  return (
    <div className="stack loose">
      <PageHeading title={title} takesFocus />
      <Live>
        <Notice tone={tone} title={visibleText(status)}>
          <p>{detail}</p>
        </Notice>
        {unreachable && (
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
