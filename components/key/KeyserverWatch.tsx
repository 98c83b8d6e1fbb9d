import type { ReactNode } from 'react';
import { Live, Status } from '@/components/ui/Notice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { describeGap } from '@/lib/keyserver/advice';
import { gapIn } from '@/lib/keyserver/keyserverCopy';
import type { KeyFacts } from '@/lib/pgp/keyFacts';
import { useKeyserverCopy } from './useKeyserverCopy';

type Props = { fingerprint: string; until: (key: KeyFacts) => boolean; done: string };

/** Keeps asking the keyserver until its copy shows a change. */
export function KeyserverWatch({ fingerprint, until, done }: Props): ReactNode {
  const { keyserverUrl } = useSettings();
  const { data: copy } = useKeyserverCopy(fingerprint, until);
  const gap = copy && gapIn(copy);
  return (
    <Live>
      {copy?.facts && until(copy.facts) ? (
        <Status tone="ok">{done}</Status>
      ) : (
        <Status tone="busy">
          {gap && gap !== 'expired'
            ? describeGap(gap, keyserverUrl)
            : 'The keyserver does not show the change yet.'}{' '}
          Signet keeps looking.
        </Status>
      )}
    </Live>
  );
}
