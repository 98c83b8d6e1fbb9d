import Link from 'next/link';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { CodeBlock } from '@/components/ui/CodeBlock';
import { DownloadButton } from '@/components/ui/DownloadButton';
import { Notice, Status } from '@/components/ui/Notice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { adviceForHandoff, describeDeadline } from '@/lib/sponsor/advice';
import type { Permission } from '@/lib/sponsor/handoff';
import { toFile, toLink } from '@/lib/sponsor/handoffFormat';
import { useHandoffState } from './useHandoffState';

type Props = { permission: Permission; onUsed: () => void; onDiscard: () => void };

/** A node that lags or is down can make a good permission look altered or early. */
const MAY_PASS = ['used', 'unreachable', 'altered', 'early'];

/** The owner's view of their link, until a sponsor pays. */
export function SignedPermission({ permission, onUsed, onDiscard }: Props): ReactNode {
  const checked = useHandoffState(permission).data;
  const { network } = useSettings();
  const used = useEffectEvent(onUsed);
  useEffect(() => {
    if (checked?.state === 'used') used();
  }, [checked?.state]);

  if (checked && checked.state !== 'good' && !MAY_PASS.includes(checked.state)) {
    return (
      <Notice tone="warn" title={adviceForHandoff(checked, permission, network).cause}>
        <p>
          <Button variant="link" onClick={onDiscard}>
            Put this link away
          </Button>
        </p>
      </Notice>
    );
  }
  return (
    <>
      <CodeBlock label="Sponsor link" text={toLink(location.origin, permission)} />
      <div className="row">
        <DownloadButton
          fileName={`signet-permission-${permission.fingerprint.slice(-16)}.json`}
          content={toFile(permission)}
        >
          Download it as a file
        </DownloadButton>
        <Link href="/manage#cancel" prefetch={false}>
          Cancel it
        </Link>
      </div>
      <Status tone="busy">
        Waiting for a sponsor, until {describeDeadline(permission.authorization)}. You can close
        this page.
      </Status>
    </>
  );
}
