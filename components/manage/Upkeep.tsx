import { useState, type ComponentType, type ReactNode } from 'react';
import type { Hex } from 'viem';
import { useOwnClaims } from '@/components/claim/useOwnClaims';
import { Live, Notice, Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { ChainFailed } from '@/components/ui/RetryNotice';
import { setHash, useHash } from '@/components/ui/useHash';
import { Connected } from '@/components/wallet/Connected';
import { useLinkSlot } from '@/components/write/linkSlot';
import { WriteGate } from '@/components/write/WriteGate';
import { activeClaim } from '@/lib/registry/claim';
import type { Account } from '@/lib/wallet/account';
import { effectOf, type Write } from '@/lib/write/write';
import { CancelPermission } from './CancelPermission';
import { ClaimList } from './ClaimList';
import type { TaskProps } from './claimTask';
import { EditRecords } from './EditRecords';
import { Landed } from './Landed';
import { RevokeClaim } from './RevokeClaim';
import { RevokeKey } from './RevokeKey';
import { UpdateKey } from './UpdateKey';
import { forgetKept } from './useKept';

/** The fragment names a task and its claim, by index or by fingerprint: `#records/0`. */
const TASKS: Record<string, ComponentType<TaskProps>> = {
  update: UpdateKey,
  records: EditRecords,
  revoke: RevokeClaim,
  'revoke-key': RevokeKey,
};

export function Upkeep(): ReactNode {
  return <Connected>{(account) => <OwnClaims account={account} />}</Connected>;
}

function OwnClaims({ account }: { account: Account }): ReactNode {
  const hash = useHash();
  const slot = useLinkSlot(account);
  const [landed, setLanded] = useState<{ write: Write; transaction?: Hex; shownAt: string }>();

  function onLanded(write: Write, transaction?: Hex): void {
    const change = effectOf(write);
    const isStolen = change.kind === 'revoke' && change.reason === 'compromised';
    const next = isStolen && change.owner === account.address ? `revoke-key/${change.index}` : '';
    if (write.kind === 'revoke' || write.kind === 'cancelAuthorization') slot.keep(undefined);
    if (write.kind === 'updateKey' || write.kind === 'setRecords')
      forgetKept(account, write.kind, write.index);
    setLanded({ write, transaction, shownAt: next });
    setHash(next);
  }
  if (landed && landed.shownAt !== hash) setLanded(undefined);

  return (
    <>
      {/* Outside the gate, since a hidden region is not announced. */}
      <Live>
        {landed && (
          <Landed write={landed.write} hash={landed.transaction} address={account.address} />
        )}
      </Live>
      <WriteGate payer={account} onLanded={onLanded}>
        <div className="stack loose">
          <View account={account} hash={hash} />
        </div>
      </WriteGate>
    </>
  );
}

function View({ account, hash }: { account: Account; hash: string }): ReactNode {
  const { data: claims, isError, refetch } = useOwnClaims(account.address);
  const [name = '', subject = ''] = hash.split('/');
  if (name === 'cancel') return <CancelPermission account={account} />;
  if (!claims) {
    return (
      <>
        <PageHeading title="Your claims" />
        {isError ? (
          <ChainFailed onRetry={refetch} />
        ) : (
          <Status tone="busy">Reading your claims…</Status>
        )}
      </>
    );
  }

  const Task = Object.hasOwn(TASKS, name) ? TASKS[name] : undefined;
  const claim =
    claims.find(({ index }) => String(index) === subject) ??
    activeClaim(claims, account.address, subject);
  if (Task && claim) return <Task key={hash} account={account} claim={claim} />;
  return (
    <>
      {Task && (
        <Notice tone="warn" title="This address has no such claim.">
          <p>If the claim is another account’s, change the account in your wallet.</p>
        </Notice>
      )}
      <ClaimList account={account} claims={claims} />
    </>
  );
}
