import type { ReactNode } from 'react';
import type { Address, Hex } from 'viem';
import { useSettings } from '@/components/settings/SettingsProvider';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { ChainFailed } from '@/components/ui/ChainFailed';
import { KeyLine } from '@/components/ui/KeyLine';
import { Live } from '@/components/ui/Live';
import { Notice, Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { TransactionLink } from '@/components/write/TransactionLink';
import { adviceFor } from '@/lib/claim/adviceFor';
import { useReadBack } from './useReadBack';

const GONE = {
  cause: 'The registry shows no active claim on this key for this address.',
  cure: 'If it was published a moment ago, wait: Signet keeps looking. Otherwise it has since been revoked or replaced.',
};

/** Success is shown only for a claim that was read back from the chain and verified. */
export function ReadBack({
  address,
  fingerprint,
  hash,
}: {
  address: Address;
  fingerprint: string;
  hash?: Hex;
}): ReactNode {
  const { keyserverUrl, network } = useSettings();
  const { data: judgement, isPending, isError, refetch } = useReadBack(address, fingerprint);
  const verified = judgement?.verdict === 'verified';
  return (
    <div className="stack">
      <PageHeading
        title={verified ? 'The claim is published' : 'Checking the claim on chain'}
        takesFocus
      />
      <Live>
        {isPending && <Status tone="busy">Reading it back from the registry…</Status>}
        {isError && <ChainFailed onRetry={refetch} />}
        {judgement === null && <AdviceNotice tone="warn" advice={GONE} />}
        {judgement && !verified && (
          <AdviceNotice advice={adviceFor(judgement, { address, fingerprint, keyserverUrl })} />
        )}
        {verified && (
          <Notice tone="ok" title="Verified on chain.">
            <p>Signet read the claim back from {network.label}, and checked its signature again.</p>
          </Notice>
        )}
      </Live>
      {verified && (
        <div className="card">
          <KeyLine
            fingerprint={fingerprint}
            name={judgement.key?.userIds.find(({ revoked }) => !revoked)?.text}
          >
            <span className="small">
              <span className="muted">tied to </span>
              <code>{address}</code>
            </span>
          </KeyLine>
        </div>
      )}
      <TransactionLink hash={hash} address={address} />
    </div>
  );
}
