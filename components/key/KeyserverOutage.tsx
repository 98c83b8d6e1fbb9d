import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/Notice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { describeGap, gapIn, isOutage, type KeyserverCopy } from '@/lib/keyserver/keyserverCopy';
import { AskKeyserverAgain } from './AskKeyserverAgain';
import { PgpFailed } from './PgpFailed';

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
