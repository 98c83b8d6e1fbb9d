import { keepPreviousData, skipToken } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import * as z from 'zod/mini';
import { ClaimLine } from '@/components/claim/ClaimLine';
import { ChangeList } from '@/components/key/ChangeList';
import { KeyUnread } from '@/components/key/KeyserverOutage';
import { KeySource } from '@/components/key/KeySource';
import { pgp } from '@/components/key/pgp';
import { useKnownKey } from '@/components/key/useKnownKey';
import { UserIdPicker } from '@/components/key/UserIdPicker';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Live, Notice, Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { PgpFailed } from '@/components/ui/RetryNotice';
import { useTask } from '@/components/ui/useTask';
import { Publishing } from '@/components/write/Publishing';
import { SubkeyPicker } from '@/components/write/SubkeyPicker';
import { gapIn } from '@/lib/keyserver/keyserverCopy';
import { adviceForPlan } from '@/lib/publish/advice';
import { planUpdate } from '@/lib/publish/planUpdate';
import { BackToClaims, type TaskProps } from './claimTask';
import { useKept } from './useKept';

const typedSchema = z.object({
  pasted: z.string(),
  userIds: z.optional(z.array(z.string())),
  subkeys: z.optional(z.record(z.string(), z.boolean())),
});

export function UpdateKey({ account, claim }: TaskProps): ReactNode {
  const [typed = { pasted: '' }, keep] = useKept(account, 'updateKey', claim.index, typedSchema);
  const { pasted, userIds, subkeys } = typed;
  const { owner, index, fingerprint } = claim;
  const { keyserver, known } = useKnownKey(fingerprint);
  const request = known.data?.claims && { claim, pasted, userIds, subkeys, known: known.data };
  const plan = useTask({
    queryKey: ['update', owner, index, pasted, userIds, subkeys, known.dataUpdatedAt],
    queryFn: request ? () => planUpdate(pgp, { ...request, now: new Date() }) : skipToken,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const ready = plan.data?.ok ? plan.data : undefined;
  return (
    <>
      <PageHeading title="Update the stored key" takesFocus>
        Your claim holds a copy of your public key. If you have since changed the key’s expiry date,
        names, proofs or subkeys, publish the new copy here.
      </PageHeading>
      <ClaimLine claim={claim} />
      <KeySource
        fingerprint={claim.fingerprint}
        keyserver={keyserver}
        gap={keyserver.data && gapIn(keyserver.data)}
        value={pasted}
        onChange={(text) => keep({ ...typed, pasted: text })}
      />
      <Live>
        {plan.isLoading && <Status tone="busy">Comparing the copies…</Status>}
        <KeyUnread known={known} />
        {plan.isError && <PgpFailed onRetry={plan.refetch} />}
        {plan.data && !plan.data.ok && (
          <AdviceNotice advice={adviceForPlan(plan.data, { address: owner, fingerprint })} />
        )}
        {ready && !ready.write && (
          <Notice tone="info" title="Nothing has changed, so there is nothing to publish or pay.">
            <p>If you changed the key in gpg, send it to the keyserver or paste it here.</p>
          </Notice>
        )}
        {ready?.write && <ChangeList changes={ready.changes} revocation={ready.revocation} />}
      </Live>
      {plan.data && plan.data.userIds.length > 0 && (
        <section className="card stack">
          <h2>Public for ever</h2>
          <UserIdPicker
            userIds={plan.data.userIds}
            picked={userIds}
            proofsLeftOut={ready?.proofsLeftOut}
            disclosures={ready?.disclosures}
            onChange={(picked) => keep({ ...typed, userIds: picked })}
          />
          <SubkeyPicker
            subkeys={plan.data.subkeys}
            picks={subkeys}
            onChange={(picks) => keep({ ...typed, subkeys: picks })}
          />
        </section>
      )}
      {ready?.write ? (
        <Publishing
          request={{ write: ready.write, payer: account }}
          prepared={ready}
          settled={!plan.isPlaceholderData}
          beside={<BackToClaims />}
        />
      ) : (
        <div className="row">
          <BackToClaims />
        </div>
      )}
    </>
  );
}
