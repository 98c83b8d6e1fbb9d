import { type ReactNode, useEffect, useRef, useState } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { Button } from '@/components/ui/Button';
import { Choice } from '@/components/ui/Choice';
import { Live, Notice, Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { RetryNotice } from '@/components/ui/RetryNotice';
import { useTask } from '@/components/ui/useTask';
import { LICENCE_ADVICE } from '@/lib/licence/advice';
import type { WalletRequest } from '@/lib/licence/exchange';
import { type Failure, fetchInvitation, present } from '@/lib/licence/present';
import type { Voucher } from '@/lib/token/voucher';
import type { Account } from '@/lib/wallet/account';
import { askWalletApp, useObstacle } from './digitalCredentials';
import { PURPOSE, Terms, TITLE } from './Terms';
import { TestWallet } from './TestWallet';

type Props = {
  account: Account;
  /** The account's token was burned a moment ago. */
  burned: boolean;
  /** Given for a renewal, which has a screen to go back to. */
  back?: ReactNode;
  onVoucher: (voucher: Voucher) => void;
};

type Ask = (requests: WalletRequest[], signal: AbortSignal) => Promise<unknown>;

/** So that nearly all of a ticket's few minutes are left when the button is pressed. */
const REFRESH_MS = 30_000;

export function Present({ account, burned, back, onVoucher }: Props): ReactNode {
  const obstacle = useObstacle();
  const [agreed, setAgreed] = useState(false);
  const [state, setState] = useState<'idle' | 'busy' | Failure>('idle');
  // What comes of an attempt is shown beside the button that began it.
  const [isTest, setIsTest] = useState(false);
  const attempt = useRef<AbortController>(undefined);
  const binding = { ...account, origin: location.origin };
  // Fetched ahead, since a browser asks a wallet app only during the click itself.
  const { data: offered, refetch } = useTask({
    queryKey: ['licence', binding],
    queryFn: () => fetchInvitation(binding),
    enabled: agreed,
    refetchInterval: REFRESH_MS,
    refetchOnWindowFocus: true,
    gcTime: 0,
  });
  const invitation = agreed && offered && 'ticket' in offered ? offered : undefined;
  const busy = state === 'busy';
  const failure = typeof state === 'object' && (
    <AdviceNotice advice={LICENCE_ADVICE[state.failed]} />
  );

  async function run(ask: Ask): Promise<void> {
    if (!invitation || attempt.current) return;
    const { signal } = (attempt.current = new AbortController());
    setState('busy');
    setIsTest(ask !== askWalletApp);
    const result = await present(binding, invitation, async (requests) => {
      const answer = await ask(requests, signal);
      signal.throwIfAborted();
      return answer;
    });
    attempt.current = undefined;
    if (signal.aborted) return setState('idle');
    if (!('failed' in result)) return onVoucher(result);
    setState(result);
    void refetch();
  }

  function agree(ticked: boolean): void {
    setAgreed(ticked);
    if (!ticked) attempt.current?.abort();
  }

  useEffect(() => () => attempt.current?.abort(), []);

  return (
    <>
      {burned && <Notice tone="info" title="Your token is burned." />}
      <PageHeading title={back ? 'Renew your licence token' : TITLE} takesFocus>
        {PURPOSE}
      </PageHeading>
      <Terms />
      <div className="stack">
        <Choice checked={agreed} onChange={agree}>
          I understand that this server sees my licence’s number, and can link it to this address.
        </Choice>
        {agreed && offered && 'failed' in offered ? (
          <RetryNotice advice={LICENCE_ADVICE[offered.failed]} onRetry={refetch} />
        ) : (
          !isTest && failure
        )}
        <div className="row">
          <Button
            variant="primary"
            disabled={!!obstacle || (!invitation && !busy)}
            busy={busy}
            onClick={() => void run(askWalletApp)}
          >
            Present my licence
          </Button>
          {back}
        </div>
        <Live>
          {busy && <Status tone="busy">Waiting for your wallet app, then for the check…</Status>}
        </Live>
      </div>
      <TestWallet ready={!!invitation} busy={busy} onPresent={(ask) => void run(ask)}>
        {isTest && failure}
      </TestWallet>
    </>
  );
}
