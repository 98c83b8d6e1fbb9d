import { type ReactNode, useState } from 'react';
import type { Address, Hex } from 'viem';
import { Button } from '@/components/ui/Button';
import { Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { ChainFailed } from '@/components/ui/RetryNotice';
import { useChainClient } from '@/components/ui/useChainClient';
import { useTask } from '@/components/ui/useTask';
import { Connected } from '@/components/wallet/Connected';
import { SendWrite } from '@/components/write/SendWrite';
import { WriteGate } from '@/components/write/WriteGate';
import { readHeldToken } from '@/lib/token/readToken';
import type { Voucher } from '@/lib/token/voucher';
import type { Account } from '@/lib/wallet/account';
import { burnWrite } from '@/lib/write/tokenWrite';
import { Mint } from './Mint';
import { OwnToken } from './OwnToken';
import { Present } from './Present';

/** A voucher is kept in memory alone. After a reload, the licence is presented again. */
type Step =
  | { at: 'start'; landed?: { holds: boolean; hash?: Hex } }
  | { at: 'present' }
  | { at: 'mint'; voucher: Voucher }
  | { at: 'burn' };

type Props = { contract: Address; account: Account };

const CATCH_UP_MS = 2500;

export function Steps({ contract }: Pick<Props, 'contract'>): ReactNode {
  return <Connected>{(account) => <StepsOf {...{ contract, account }} />}</Connected>;
}

function StepsOf({ contract, account }: Props): ReactNode {
  const [step, go] = useState<Step>({ at: 'start' });
  return (
    <WriteGate
      payer={account}
      onLanded={(write, hash) => {
        if (write.kind === 'token') go({ at: 'start', landed: { holds: !!write.serial, hash } });
      }}
    >
      <div className="stack loose">
        <Screen {...{ contract, account, step, go }} />
      </div>
    </WriteGate>
  );
}

function Screen(props: Props & { step: Step; go: (step: Step) => void }): ReactNode {
  const { contract, account, step, go } = props;
  const client = useChainClient();
  const landed = step.at === 'start' ? step.landed : undefined;
  const isBehind = (token: unknown): boolean => landed !== undefined && landed.holds !== !!token;
  const held = useTask({
    queryKey: ['chain', 'token', account.address],
    queryFn: () => readHeldToken(client, contract, account.address),
    // The node that answers may be a block behind the one that showed the write.
    refetchInterval: ({ state }) => isBehind(state.data) && CATCH_UP_MS,
  });
  const back = <Button onClick={() => go({ at: 'start' })}>Go back</Button>;
  const present = (wayBack?: ReactNode): ReactNode => (
    <Present
      account={account}
      burned={landed?.holds === false}
      back={wayBack}
      onVoucher={(voucher) => go({ at: 'mint', voucher })}
    />
  );

  switch (step.at) {
    case 'present':
      return present(back);
    case 'mint':
      return (
        <Mint
          {...{ contract, account }}
          voucher={step.voucher}
          onBack={() => go({ at: 'start' })}
        />
      );
    case 'burn':
      return (
        <>
          <PageHeading title="Burn your licence token" takesFocus>
            Scry stops showing it. That this address once held it stays public, so a later token for
            the same licence is linked to this address.
          </PageHeading>
          <SendWrite
            request={{ write: burnWrite(contract, account.address), payer: account }}
            label="Burn the token"
            danger
            beside={back}
          />
        </>
      );
    case 'start':
      if (held.data === undefined || isBehind(held.data)) {
        return (
          <>
            <PageHeading title="Your licence token" />
            {held.isError ? (
              <ChainFailed onRetry={held.refetch} />
            ) : (
              <Status tone="busy">Reading it from the chain…</Status>
            )}
          </>
        );
      }
      if (!held.data) return present();
      return (
        <OwnToken
          token={held.data}
          readAt={held.dataUpdatedAt}
          address={account.address}
          landed={landed}
          onRenew={() => go({ at: 'present' })}
          onBurn={() => go({ at: 'burn' })}
        />
      );
  }
}
