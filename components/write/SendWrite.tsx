import { use, useEffect, useRef, type ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { Live } from '@/components/ui/Notice';
import { FundButton } from '@/components/wallet/FundButton';
import { tooLittleEth } from '@/lib/write/advice/refusals';
import type { QuoteRequest } from '@/lib/write/quoteWrite';
import { Price, useQuote } from './Price';
import { useSubmit } from './useSubmit';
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
};

/** The fee, the balance and the button of any write. A `WriteGate` above it follows what is sent. */
export function SendWrite(props: Props): ReactNode {
  // A wallet that was given up on may never answer, so each attempt gets a fresh button.
  return <Attempt key={use(WriteRound)} {...props} />;
}

function Attempt({ request, label, danger, confirmed = true, children, beside }: Props): ReactNode {
  const quoting = useQuote(request);
  const submit = useSubmit(request, confirmed);
  const button = useRef<HTMLButtonElement>(null);
  const quote = quoting.data && 'quote' in quoting.data ? quoting.data.quote : undefined;
  const obstacle =
    quoting.data && 'advice' in quoting.data
      ? quoting.data.advice
      : quote?.short && tooLittleEth(quote);

  // The progress screen took the focus while the wallet was open.
  useEffect(() => {
    if (submit.advice) button.current?.focus();
  }, [submit.advice]);

  return (
    <div className="stack">
      {(quote || quoting.isPending) && <Price quote={quote} withBalance />}
      <Live>
        {obstacle && (
          <AdviceNotice advice={obstacle}>
            <Button variant="small" onClick={() => void quoting.refetch()}>
              Check again
            </Button>
            {quote?.short && <FundButton address={request.payer.address} />}
          </AdviceNotice>
        )}
      </Live>
      {children}
      {submit.advice && !obstacle && <AdviceNotice advice={submit.advice} />}
      <div className="row">
        <Button
          ref={button}
          variant={danger ? 'danger' : 'primary'}
          disabled={!confirmed || !quote || quote.short}
          busy={submit.busy}
          onClick={submit.run}
        >
          {label}
        </Button>
        {beside}
      </div>
    </div>
  );
}
