import { use, useEffect, useRef, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { Live } from '@/components/ui/Notice';
import { FundButton } from '@/components/wallet/FundButton';
import { adviceForGas } from '@/lib/write/advice/adviceForFailedCall';
import { NEW_DOUBT, tooLittleEth } from '@/lib/write/advice/refusals';
import type { QuoteRequest } from '@/lib/write/quoteWrite';
import { isSponsored } from '@/lib/write/write';
import { AskSponsor } from './AskSponsor';
import { type LinkSlot, useLinkSlot } from './linkSlot';
import { Price, useQuote } from './Price';
import { useSimulation, useSubmit } from './useSubmit';
import { useWriteVerdict } from './useWriteVerdict';
import { WriteRound } from './WriteGate';

type Props = {
  request: QuoteRequest;
  /** The button's name. */
  label: string;
  danger?: boolean;
  /** False until the person has confirmed what `children` ask. */
  confirmed?: boolean;
  /** Stands between the fee and the button. */
  children?: ReactNode;
  /** Stands beside the button. */
  beside?: ReactNode;
  /** Keeps a sponsor link, in place of the account's own slot. */
  slot?: LinkSlot;
};

/** The fee and the button of any write, or a link for a sponsor. A `WriteGate` above it follows either. */
export function SendWrite(props: Props): ReactNode {
  // A wallet that was given up on may never answer, so each attempt gets a fresh button.
  return <Attempt key={use(WriteRound)} {...props} />;
}

function Attempt(props: Props): ReactNode {
  const { request, label, danger, confirmed = true, children, beside, slot } = props;
  const { refusal, warning, accepted, cleared, judgeAgain } = useWriteVerdict(request.write);
  const agreed = confirmed && cleared;
  const quoting = useQuote(request);
  const submit = useSubmit({ ...request, accepted }, agreed);
  // Where there is no box to tick, the button is the consent, and `submitWrite` tries the true bytes.
  const foreseen = useSimulation(request, agreed && props.confirmed !== undefined);
  const button = useRef<HTMLButtonElement>(null);
  const quote = quoting.data && 'quote' in quoting.data ? quoting.data.quote : undefined;
  const obstacle = quoting.data && 'advice' in quoting.data ? quoting.data.advice : refusal;
  const ownSlot = useLinkSlot(request.payer);
  const { write } = request;
  const sponsor = !isSponsored(write) &&
    write.kind !== 'cancelAuthorization' &&
    write.kind !== 'token' && (
      <AskSponsor {...{ write, agreed, accepted }} slot={slot ?? ownSlot} />
    );
  const caution =
    quote && (quote.short ? tooLittleEth(quote, Boolean(sponsor)) : adviceForGas(quote.gas, write));
  const notice = obstacle ?? caution;
  const failure = submit.busy ? undefined : (submit.advice ?? foreseen);

  // The progress screen took the focus while the wallet was open.
  useEffect(() => {
    if (submit.advice) button.current?.focus();
  }, [submit.advice]);
  // What stopped the write may be news, which the person must be able to accept.
  useEffect(() => {
    if (submit.advice === NEW_DOUBT) void judgeAgain();
  }, [submit.advice, judgeAgain]);

  return (
    <div className="stack">
      {(quote || quoting.isPending) && <Price quote={quote} withBalance />}
      <Live>
        {notice && (
          <AdviceNotice advice={notice} tone={obstacle ? 'error' : 'warn'}>
            <Button
              variant="small"
              onClick={() => void Promise.all([quoting.refetch(), judgeAgain()])}
            >
              Check again
            </Button>
            {quote?.short && <FundButton address={request.payer.address} />}
          </AdviceNotice>
        )}
      </Live>
      {children}
      <Live>{warning}</Live>
      {failure && !obstacle && <AdviceNotice advice={failure} />}
      <div className="row">
        <Button
          ref={button}
          variant={danger ? 'danger' : 'primary'}
          disabled={!agreed || !quote || !!obstacle}
          busy={submit.busy}
          onClick={submit.run}
        >
          {label}
        </Button>
        {beside}
      </div>
      {sponsor}
    </div>
  );
}
