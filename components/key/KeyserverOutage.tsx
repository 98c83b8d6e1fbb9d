import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { Notice } from '@/components/ui/Notice';
import { ChainFailed, PgpFailed } from '@/components/ui/RetryNotice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { describeGap } from '@/lib/keyserver/advice';
import { gapIn, isOutage, type KeyserverCopy } from '@/lib/keyserver/keyserverCopy';
import type { KeyQueries } from './useKnownKey';

type Props = {
  keyserver: UseQueryResult<KeyserverCopy>;
  /** What follows from it here. */
  children: ReactNode;
};

/** Shows nothing unless the keyserver could not be asked. */
export function KeyserverOutage({ keyserver, children }: Props): ReactNode {
  const { keyserverUrl } = useSettings();
  if (keyserver.isError) return <PgpFailed onRetry={keyserver.refetch} />;
  const outage = keyserver.data && isOutage(keyserver.data) && gapIn(keyserver.data);
  return (
    outage && (
      <Notice tone="warn" title={describeGap(outage, keyserverUrl)}>
        <p>{children}</p>
        <AskKeyserverAgain keyserver={keyserver} />
      </Notice>
    )
  );
}

export function AskKeyserverAgain({ keyserver }: { keyserver: UseQueryResult }): ReactNode {
  return (
    <div className="row">
      <Button variant="small" busy={keyserver.isFetching} onClick={() => void keyserver.refetch()}>
        Ask the keyserver again
      </Button>
    </div>
  );
}

/** Shows nothing unless the claims on the key could not be read or judged. */
export function KeyUnread({ known }: Pick<KeyQueries, 'known'>): ReactNode {
  if (known.isError) return <PgpFailed onRetry={known.refetch} />;
  return known.data && !known.data.claims && <ChainFailed onRetry={known.refetch} />;
}
