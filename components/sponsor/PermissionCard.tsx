import type { ReactNode } from 'react';
import { hexToBytes } from 'viem';
import { pgp } from '@/components/key/pgp';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { Live, Notice, Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { RetryNotice } from '@/components/ui/RetryNotice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { TiedKey } from '@/components/ui/Tie';
import { useTask } from '@/components/ui/useTask';
import { VerdictNotice } from '@/components/ui/VerdictCard';
import { usePermissionState } from '@/components/write/usePermissionState';
import { describeDoubts } from '@/lib/identity/advice';
import { adviceForPermission } from '@/lib/sponsor/advice';
import type { Permission } from '@/lib/sponsor/permission';
import { formatDate } from '@/lib/text/format';

/** What a permission says, and its verdict. `children`, the way to pay, show only for a good one. */
export function PermissionCard({
  permission,
  children,
}: {
  permission: Permission;
  children: ReactNode;
}): ReactNode {
  const { owner, fingerprint, key, deadline } = permission;
  const { data: checked, refetch } = usePermissionState(permission);
  const { network } = useSettings();
  const facts = useTask({
    queryKey: ['keys', key],
    queryFn: () => pgp.describeKeys(hexToBytes(key), new Date()),
  }).data?.[0];
  return (
    <div className="stack loose">
      <PageHeading title="Pay for someone’s claim" takesFocus>
        You pay the network fee, and the claim is theirs. Anyone will be able to see, for ever, that
        your address paid for it.
      </PageHeading>
      <Live>
        {!checked && <Status tone="busy">Checking the permission and the claim…</Status>}
        {checked?.state === 'good' && checked.keyserverSilent && (
          <Notice
            tone="warn"
            title="The signatures are good, but the keyserver could not be asked."
          >
            <p>
              So Signet cannot see whether this key was revoked there. If it was, the claim will not
              verify. Signet keeps asking.
            </p>
          </Notice>
        )}
        {checked?.state === 'good' && checked.doubts.length > 0 && (
          <VerdictNotice
            {...describeDoubts(checked.doubts)}
            title="The signatures are good, but this claim would get no green check."
          />
        )}
        {checked?.state === 'good' && !checked.keyserverSilent && checked.doubts.length === 0 && (
          <Notice tone="ok" title="This claim verifies, and its owner signed the permission." />
        )}
        {checked?.state === 'unreachable' && (
          <RetryNotice
            advice={adviceForPermission(checked, permission, network)}
            onRetry={refetch}
          />
        )}
        {checked && checked.state !== 'good' && checked.state !== 'unreachable' && (
          <AdviceNotice
            advice={adviceForPermission(checked, permission, network)}
            tone={checked.state === 'used' ? 'info' : 'error'}
          >
            {checked.state === 'used' && (
              <ButtonLink variant="small" href={`/eth/${owner}`}>
                See it in Scry
              </ButtonLink>
            )}
          </AdviceNotice>
        )}
      </Live>
      {checked?.state === 'good' && (
        <>
          <section className="card stack">
            <TiedKey
              fingerprint={fingerprint}
              names={facts?.userIds.map(({ text }) => text)}
              address={owner}
            />
            <p className="muted small">
              Anyone can put any name in a key, so check this address with the person who asked you.
              The link works until {formatDate(new Date(deadline * 1000))}.
            </p>
          </section>
          {children}
        </>
      )}
    </div>
  );
}
