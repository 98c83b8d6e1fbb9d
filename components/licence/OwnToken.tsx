import type { ReactNode } from 'react';
import type { Address, Hex } from 'viem';
import { Action, Actions } from '@/components/ui/Actions';
import { PageHeading } from '@/components/ui/PageHeading';
import { VerdictNotice } from '@/components/ui/VerdictCard';
import { TransactionLink } from '@/components/write/TransactionLink';
import { formatDate } from '@/lib/text/format';
import { describeToken } from '@/lib/token/advice';
import type { HeldToken } from '@/lib/token/readToken';

type Props = {
  token: HeldToken;
  /** In milliseconds since 1970. */
  readAt: number;
  address: Address;
  /** The write that has just minted or renewed it. */
  landed?: { hash?: Hex };
  onRenew: () => void;
  onBurn: () => void;
};

export function OwnToken({ token, readAt, address, landed, onRenew, onBurn }: Props): ReactNode {
  return (
    <>
      <PageHeading
        title={landed ? 'Your licence token is on chain' : 'Your licence token'}
        takesFocus
      />
      {token.validUntil.getTime() > readAt ? (
        <VerdictNotice {...describeToken(token)} />
      ) : (
        <VerdictNotice
          tone="warn"
          title="Your token has run out."
          text={`Scry has not shown it since ${formatDate(token.validUntil)}. You can renew it.`}
        />
      )}
      {landed && <TransactionLink hash={landed.hash} address={address} />}
      <Actions>
        <Action name="See it in Scry" href={`/eth/${address}`}>
          This address, as anyone who looks it up sees it.
        </Action>
        <Action name="Renew it" onClick={onRenew}>
          Present the same licence again, for a year from today.
        </Action>
        <Action name="Burn it" onClick={onBurn}>
          Take the token off this address.
        </Action>
      </Actions>
      <p className="muted small">
        To move it, switch your wallet to the new address, and present the same licence there.
      </p>
    </>
  );
}
