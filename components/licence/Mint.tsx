import { type ReactNode, useState } from 'react';
import type { Address } from 'viem';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { Choice } from '@/components/ui/Choice';
import { Fact, Facts } from '@/components/ui/Facts';
import { AddressText } from '@/components/ui/Fingerprint';
import { Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { ChainFailed } from '@/components/ui/RetryNotice';
import { useChainClient } from '@/components/ui/useChainClient';
import { useTask } from '@/components/ui/useTask';
import { VerdictNotice } from '@/components/ui/VerdictCard';
import { SendWrite } from '@/components/write/SendWrite';
import { type MintPlan, planMint } from '@/lib/licence/planMint';
import { HOLDS_ANOTHER } from '@/lib/token/advice';
import type { Voucher } from '@/lib/token/voucher';
import type { Account } from '@/lib/wallet/account';

type Props = { contract: Address; account: Account; voucher: Voucher; onBack: () => void };

const LABELS = { mint: 'Mint the token', renew: 'Renew the token', move: 'Move the token here' };

export function Mint({ contract, account, voucher, onBack }: Props): ReactNode {
  const client = useChainClient();
  const {
    data: plan,
    isError,
    refetch,
  } = useTask({
    queryKey: ['chain', 'mint', voucher],
    queryFn: () => planMint(client, contract, voucher),
    gcTime: 0,
  });
  const back = <Button onClick={onBack}>Start again</Button>;
  return (
    <>
      <PageHeading title="Your licence is accepted" takesFocus>
        Nothing is public yet. The server’s voucher is good for this address alone, for about an
        hour.
      </PageHeading>
      {isError && <ChainFailed onRetry={refetch} />}
      {!plan && !isError && <Status tone="busy">Looking for this licence’s token…</Status>}
      {plan?.does === 'nothing' && <AdviceNotice advice={HOLDS_ANOTHER} />}
      {plan && plan.does !== 'nothing' ? (
        // Consent is to these very bytes: any change asks for it again.
        <Review key={plan.write.data} {...{ plan, account, voucher, back }} />
      ) : (
        <div className="row">{back}</div>
      )}
    </>
  );
}

type ReviewProps = Pick<Props, 'account' | 'voucher'> & {
  plan: Exclude<MintPlan, { does: 'nothing' }>;
  back: ReactNode;
};

function Review({ plan, account, voucher, back }: ReviewProps): ReactNode {
  const [agreed, setAgreed] = useState(false);
  const isMove = plan.does === 'move';
  const consent = (
    <Choice checked={agreed} onChange={setAgreed}>
      {isMove
        ? 'I understand that anyone can then see, for ever, that the two addresses share a licence.'
        : 'I understand that this address and this code will be public for ever.'}
    </Choice>
  );
  return (
    <>
      <section className="card stack">
        <h2>Public for ever</h2>
        <Facts>
          <Fact label="Address">
            <AddressText address={account.address} />
          </Fact>
          <Fact label="Licence’s code">
            <code>{voucher.nullifier}</code>
          </Fact>
          <Fact label="Good for">A year from the transaction</Fact>
        </Facts>
      </section>
      {isMove && (
        <>
          <VerdictNotice
            tone="warn"
            title="This links two addresses."
            text={`This licence’s token was last minted to ${plan.from}. If it is still there, it leaves that address. Both addresses, and the PGP keys that they claim, will be linked in public.`}
          />
          {consent}
        </>
      )}
      {/* Pricing a move would show the link to the node, so it waits for consent. */}
      {isMove && !agreed ? (
        <div className="row">{back}</div>
      ) : (
        <SendWrite
          request={{ write: plan.write, payer: account }}
          label={LABELS[plan.does]}
          confirmed={agreed}
          beside={back}
        >
          {!isMove && consent}
        </SendWrite>
      )}
    </>
  );
}
