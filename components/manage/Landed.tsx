import type { ReactNode } from 'react';
import type { Address, Hex } from 'viem';
import { useOwnClaims } from '@/components/claim/useOwnClaims';
import { Notice } from '@/components/ui/Notice';
import { TransactionLink } from '@/components/write/TransactionLink';
import { describeLanded } from '@/lib/write/advice/describeWrite';
import type { Write } from '@/lib/write/write';

/** Says what a write did. Whether a claim verifies is for its own card to say. */
export function Landed({
  write,
  hash,
  address,
}: {
  write: Write;
  hash?: Hex;
  address: Address;
}): ReactNode {
  const claims = useOwnClaims(address).data;
  // Using a permission moves the same nonce that cancelling does.
  if (write.kind === 'cancelAuthorization' && claims?.length !== write.claimCount) {
    return (
      claims && (
        <Notice tone="warn" title="A sponsor published your claim before the link was cancelled.">
          <p>
            It is below, and you can revoke it. If your wallet still asks about the cancellation,
            decline.
          </p>
        </Notice>
      )
    );
  }
  return (
    <Notice tone="info" title={describeLanded(write)}>
      {write.owner !== address && (
        <p>
          You paid for this on behalf of <code>{write.owner}</code>.
        </p>
      )}
      <TransactionLink hash={hash} address={address} />
    </Notice>
  );
}
