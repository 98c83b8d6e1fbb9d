import type { ReactNode } from 'react';
import { PageHeading } from '@/components/ui/PageHeading';
import { ChainFailed } from '@/components/ui/RetryNotice';
import { useChainClient } from '@/components/ui/useChainClient';
import { useTask } from '@/components/ui/useTask';
import { SendWrite } from '@/components/write/SendWrite';
import { readClaims } from '@/lib/registry/readClaims';
import { readOne } from '@/lib/registry/readTogether';
import { nonceOf } from '@/lib/registry/views';
import { PERMISSION_DAYS } from '@/lib/sponsor/permission';
import type { Account } from '@/lib/wallet/account';
import { BackToClaims } from './claimTask';

export function CancelPermission({ account }: { account: Account }): ReactNode {
  const client = useChainClient();
  const owner = account.address;
  const {
    data: before,
    isError,
    refetch,
  } = useTask({
    queryKey: ['chain', 'nonce', owner],
    queryFn: async () => ({
      claimCount: (await readClaims(client, owner)).length,
      nonce: await readOne(client, nonceOf(owner)),
    }),
  });
  return (
    <>
      <PageHeading title="Cancel a sponsor link" takesFocus>
        This cancels every sponsor link that you have signed and nobody has used. It costs a fee, so
        you may prefer to wait: a link from Signet expires by itself {PERMISSION_DAYS} days after
        you sign it.
      </PageHeading>
      {isError && <ChainFailed onRetry={refetch} />}
      {before ? (
        <SendWrite
          request={{ write: { kind: 'cancelAuthorization', owner, ...before }, payer: account }}
          label="Cancel my sponsor links"
          danger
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
