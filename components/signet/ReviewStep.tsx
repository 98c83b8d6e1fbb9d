import type { ReactNode } from 'react';
import { PgpFailed } from '@/components/pgp/PgpFailed';
import { useSettings } from '@/components/settings/SettingsProvider';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { ChainFailed } from '@/components/ui/ChainFailed';
import { Live } from '@/components/ui/Live';
import { Notice, Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { describeGap, gapIn, isOutage } from '@/lib/wizard/keyserverCopy';
import { AskSponsor } from './AskSponsor';
import { AttestationFile } from './AttestationFile';
import { PublicParts } from './PublicParts';
import { Publishing } from './Publishing';
import { Back } from './StepButtons';
import type { StepProps } from './useDraft';
import { usePlan } from './usePlan';
import { useWalletSignature } from './useWalletSignature';
import { Warnings } from './Warnings';

const SIGN_AGAIN = {
  cause: 'The saved wallet signature is not valid for this account.',
  cure: 'Go back to the fingerprint, and sign it again.',
};

export function ReviewStep(props: StepProps): ReactNode {
  const { account, draft, dispatch } = props;
  const { keyserverUrl } = useSettings();
  const { keyserver, stored, plan } = usePlan(draft);
  const wallet = useWalletSignature(draft);
  const outage = keyserver.data && isOutage(keyserver.data) && gapIn(keyserver.data);
  const noKey = outage && !draft.publicKey.trim();
  const pgpFailure = [keyserver, plan].find((task) => task.isError);
  const ready = plan.data?.ok && wallet.data !== 'invalid' ? plan.data : undefined;
  const back = <Back to="signature" dispatch={dispatch} />;

  return (
    <div className="stack loose">
      <PageHeading title="Review and publish" takesFocus>
        This is the last look. Once published, a claim can be revoked, but never erased.
      </PageHeading>
      <Live>
        {plan.isPending && !stored.isError && !pgpFailure && (
          <Status tone="busy">Preparing your claim…</Status>
        )}
        {stored.isError && <ChainFailed onRetry={stored.refetch} />}
        {pgpFailure && <PgpFailed onRetry={pgpFailure.refetch} />}
        {wallet.data === 'invalid' && <AdviceNotice advice={SIGN_AGAIN} />}
        {outage && (
          <Notice tone="warn" title={describeGap(outage, keyserverUrl)}>
            <p>
              {noKey
                ? 'Ask again, or go back and paste your public key.'
                : 'So Signet cannot see whether this key was revoked there. If it was, the claim will not verify.'}
            </p>
            <div className="row">
              <Button
                variant="small"
                busy={keyserver.isFetching}
                onClick={() => void keyserver.refetch()}
              >
                Ask the keyserver again
              </Button>
            </div>
          </Notice>
        )}
        {ready && <Warnings judgement={ready.prepared.judgement} address={account.address} />}
        {ready && !ready.write && (
          <Notice tone="info" title="Nothing has changed, so there is nothing to publish or pay.">
            <p>The registry already holds this claim, with this copy of your key.</p>
          </Notice>
        )}
      </Live>
      {plan.data && (plan.data.ok || plan.data.userIds.length > 0) && (
        <PublicParts {...props} plan={plan.data} />
      )}
      {plan.data && !plan.data.ok && !noKey && <AdviceNotice advice={plan.data.advice} />}
      {ready && <AttestationFile draft={draft} armored={ready.prepared.armored} />}
      {ready?.write ? (
        <Publishing
          request={{ write: ready.write, payer: account, smartWallet: wallet.data !== 'plain' }}
          prepared={ready.prepared}
          settled={!plan.isPlaceholderData && !wallet.isPending}
          beside={back}
        >
          {(agreed) =>
            ready.write?.kind === 'attest' && (
              <AskSponsor {...props} write={ready.write} agreed={agreed} />
            )
          }
        </Publishing>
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
    </div>
  );
}
