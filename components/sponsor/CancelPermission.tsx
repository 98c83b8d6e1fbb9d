import type { ReactNode } from 'react';
import { useChainClient } from '@/components/settings/useChainClient';
import { ChainFailed } from '@/components/ui/ChainFailed';
import { useTask } from '@/components/ui/useTask';
import { SendWrite } from '@/components/write/SendWrite';
import { readClaims } from '@/lib/registry/readClaims';
import { readNonce } from '@/lib/sponsor/checkPermission';
import { PERMISSION_DAYS } from '@/lib/sponsor/permission';
import type { Account } from '@/lib/wallet/account';

export function CancelPermission({
  account,
  beside,
}: {
  account: Account;
  beside?: ReactNode;
}): ReactNode {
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
      nonce: await readNonce(client, owner),
    }),
  });
  return (
    <div className="stack">
      <p>
        This voids every sponsor link that you have signed and nobody has used. It is a transaction,
        so it needs a little ETH. Left alone, a link lapses {PERMISSION_DAYS} days after it was
        signed.
      </p>
      {isError && <ChainFailed onRetry={refetch} />}
      {before && (
        <SendWrite
          request={{ write: { kind: 'cancelAuthorization', owner, ...before }, payer: account }}
          label="Cancel my sponsor links"
          danger
          beside={beside}
        />
      )}
    </div>
  );
}
