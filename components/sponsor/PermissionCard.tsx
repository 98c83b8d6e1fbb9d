import type { ReactNode } from 'react';
import { hexToBytes } from 'viem';
import { pgp } from '@/components/pgp/pgp';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { Fact, Facts } from '@/components/ui/Facts';
import { Live } from '@/components/ui/Live';
import { Notice, Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { TiedKey } from '@/components/ui/TiedKey';
import { Untrusted } from '@/components/ui/Untrusted';
import { useTask } from '@/components/ui/useTask';
import type { Permission } from '@/lib/sponsor/permission';
import { formatDate } from '@/lib/text/formatDate';
import { usePermissionState } from './usePermissionState';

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
  const facts = useTask({
    queryKey: ['keys', key],
    queryFn: () => pgp.describeKeys(hexToBytes(key), new Date()),
  }).data?.[0];
  return (
    <div className="stack loose">
      <PageHeading title="Pay for someone’s claim" takesFocus>
        You pay the network fee, and the claim is theirs. The transaction shows for ever that your
        address paid for it.
      </PageHeading>
      <Live>
        {!checked && <Status tone="busy">Checking the permission and the claim…</Status>}
        {checked?.state === 'good' && checked.doubtful && (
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
        {checked?.state === 'good' && !checked.doubtful && (
          <Notice tone="ok" title="This claim verifies, and its owner signed the permission.">
            <p>
              The names in a key are its owner’s own word. Check the address with the person who
              asked you.
            </p>
          </Notice>
        )}
        {checked && checked.state !== 'good' && (
          <AdviceNotice advice={checked.advice} tone={checked.state === 'used' ? 'info' : 'error'}>
            {checked.state === 'used' && (
              <ButtonLink variant="small" href={`/eth/${owner}`}>
                See it in Scry
              </ButtonLink>
            )}
            {checked.state === 'unreachable' && (
              <Button variant="small" onClick={() => void refetch()}>
                Try again
              </Button>
            )}
          </AdviceNotice>
        )}
      </Live>
      {checked?.state === 'good' && (
        <>
          <section className="card stack">
            <TiedKey fingerprint={fingerprint} address={owner} />
            <Facts>
              <Fact label="Names in the key">
                {facts?.userIds.map(({ text }) => (
                  <div key={text}>
                    <Untrusted text={text} />
                  </div>
                ))}
              </Fact>
              <Fact label="Good until">{formatDate(new Date(deadline * 1000))}</Fact>
            </Facts>
          </section>
          {children}
        </>
      )}
    </div>
  );
}
