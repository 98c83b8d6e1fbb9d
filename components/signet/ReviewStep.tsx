import { useEffect, type ReactNode } from 'react';
import { ChangeList } from '@/components/key/ChangeList';
import { KeyUnread, KeyserverOutage } from '@/components/key/KeyserverOutage';
import { Warnings } from '@/components/key/Warnings';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { Live, Notice, Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { PgpFailed } from '@/components/ui/RetryNotice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { useSlotIn } from '@/components/write/linkSlot';
import { Publishing } from '@/components/write/Publishing';
import { useHandoffState } from '@/components/write/useHandoffState';
import { isOutage } from '@/lib/keyserver/keyserverCopy';
import { adviceForPlan } from '@/lib/publish/advice';
import { AttestationFile } from './AttestationFile';
import { PublicParts } from './PublicParts';
import { Back } from './StepButtons';
import type { StepProps } from './useDraft';
import { usePlan } from './usePlan';
import { useWalletSignature } from './useWalletSignature';

const SIGN_AGAIN = {
  cause: 'The saved wallet signature is not valid for this account.',
  cure: 'Go back to the Fingerprint step, and sign with your wallet again.',
};

export function ReviewStep(props: StepProps): ReactNode {
  const { account, draft, dispatch } = props;
  const { keyserver, known, plan } = usePlan(draft);
  const { keyserverUrl } = useSettings();
  const context = { address: account.address, fingerprint: draft.fingerprint ?? '', keyserverUrl };
  const unread = keyserver.isError || known.isError || (known.data && !known.data.claims);
  const wallet = useWalletSignature(draft);
  const noKey = keyserver.data && isOutage(keyserver.data) && !draft.publicKey.trim();
  const ready = plan.data?.ok && wallet.data !== 'invalid' ? plan.data : undefined;
  const back = <Back to="signature" dispatch={dispatch} />;

  const slot = useSlotIn(draft.sponsorLink, (link) => dispatch({ type: 'sponsored', link }));
  // A sponsor paid while the owner was away, so there is no write left to show the link under.
  const isPaid = useHandoffState(slot.permission).data?.state === 'used';
  const paidFor = isPaid && plan.data && !ready?.write ? slot.permission?.fingerprint : undefined;
  useEffect(() => {
    if (paidFor) dispatch({ type: 'published', fingerprint: paidFor });
  }, [paidFor, dispatch]);

  return (
    <div className="stack loose">
      <PageHeading title="Review and publish" takesFocus>
        Read this with care. A published claim can be revoked, which ends it, but it can never be
        erased.
      </PageHeading>
      <Live>
        {plan.isPending && !unread && <Status tone="busy">Preparing your claim…</Status>}
        <KeyUnread known={known} />
        {plan.isError && <PgpFailed onRetry={plan.refetch} />}
        {wallet.data === 'invalid' && <AdviceNotice advice={SIGN_AGAIN} />}
        <KeyserverOutage keyserver={keyserver}>
          {noKey
            ? 'Ask again, or go back and paste your public key.'
            : 'So Signet cannot see whether this key was revoked there. If it was, the claim will not verify.'}
        </KeyserverOutage>
        {ready && <Warnings judgement={ready.prepared.judgement} address={account.address} />}
        {ready && !ready.write && (
          <Notice tone="info" title="Nothing has changed, so there is nothing to publish or pay.">
            <p>The registry already holds this claim, with this copy of your key.</p>
          </Notice>
        )}
        {ready?.write && ready.changes && <ChangeList changes={ready.changes} />}
      </Live>
      {plan.data && (plan.data.ok || plan.data.userIds.length > 0) && (
        <PublicParts {...props} plan={plan.data} />
      )}
      {plan.data && !plan.data.ok && !noKey && (
        <AdviceNotice advice={adviceForPlan(plan.data, context)} />
      )}
      {ready?.write ? (
        <Publishing
          request={{ write: ready.write, payer: account, smartWallet: wallet.data !== 'plain' }}
          prepared={ready.prepared}
          settled={!plan.isPlaceholderData && !wallet.isPending}
          beside={back}
          slot={slot}
        />
      ) : (
        <div className="row">
          {ready && (
            <ButtonLink variant="primary" href={`/eth/${account.address}`}>
              See it in Scry
            </ButtonLink>
          )}
          {back}
        </div>
      )}
      {ready && <AttestationFile draft={draft} armored={ready.prepared.armored} />}
    </div>
  );
}
