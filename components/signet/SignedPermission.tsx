import Link from 'next/link';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { CodeBlock } from '@/components/ui/CodeBlock';
import { DownloadButton } from '@/components/ui/DownloadButton';
import { Notice, Status } from '@/components/ui/Notice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { usePermissionState } from '@/components/write/usePermissionState';
import { adviceForPermission } from '@/lib/sponsor/advice';
import type { Permission } from '@/lib/sponsor/permission';
import { toFile, toFragment } from '@/lib/sponsor/sponsorLink';
import { formatDate } from '@/lib/text/format';

type Props = { permission: Permission; onUsed: () => void; onDiscard: () => void };

const VOID = ['expired', 'cancelled', 'outlived'];

/** The owner's view of their link, until a sponsor pays. */
export function SignedPermission({ permission, onUsed, onDiscard }: Props): ReactNode {
  const checked = usePermissionState(permission).data;
  const { network } = useSettings();
  const used = useEffectEvent(onUsed);
  useEffect(() => {
    if (checked?.state === 'used') used();
  }, [checked?.state]);

  if (checked && checked.state !== 'good' && VOID.includes(checked.state)) {
    return (
      <Notice tone="warn" title={adviceForPermission(checked, permission, network).cause}>
        <p>
          <Button variant="link" onClick={onDiscard}>
            Make a new link
          </Button>
        </p>
      </Notice>
    );
  }
  return (
    <>
      <CodeBlock
        label="Sponsor link"
        text={`${location.origin}/sponsor#${toFragment(permission)}`}
      />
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
        Waiting for a sponsor, until {formatDate(new Date(permission.deadline * 1000))}. You can
        close this page.
      </Status>
    </>
  );
}
