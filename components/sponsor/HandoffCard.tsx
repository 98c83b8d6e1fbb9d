import type { ReactNode } from 'react';
import { AdviceNotice } from '@/components/ui/AdviceNotice';
import { ButtonLink } from '@/components/ui/ButtonLink';
import { Live, Notice, Status } from '@/components/ui/Notice';
import { PageHeading } from '@/components/ui/PageHeading';
import { RetryNotice } from '@/components/ui/RetryNotice';
import { useSettings } from '@/components/ui/SettingsProvider';
import { VerdictNotice } from '@/components/ui/VerdictCard';
import { useHandoffState } from '@/components/write/useHandoffState';
import { describeDoubts } from '@/lib/identity/advice';
import { adviceForHandoff, WORDS_FOR_OP } from '@/lib/sponsor/advice';
import { type Handoff, isPermission } from '@/lib/sponsor/handoff';
import type { WriteVerdict } from '@/lib/write/judgeWrite';
import { Review, type Reviewed } from './Review';

type Props = { handoff: Handoff; children: (reviewed: Reviewed) => ReactNode };

/** What a hand-off does, and its verdict. `children`, the way to send it, show only for a good one. */
export function HandoffCard({ handoff, children }: Props): ReactNode {
  const { data: checked, refetch } = useHandoffState(handoff);
  const { network } = useSettings();
  const words = WORDS_FOR_OP[handoff.op];
  return (
    <div className="stack loose">
      {isPermission(handoff) ? (
        <PageHeading title={words.theirs} takesFocus>
          You pay the network fee, and the claim is theirs. Anyone will be able to see, for ever,
          that your address paid for it.
        </PageHeading>
      ) : (
        <PageHeading title={words.own} takesFocus>
          Anyone can write a link like this one, and it would be sent in your name. Go on only if
          you made it yourself. What is published can never be erased.
        </PageHeading>
      )}
      <Live>
        {!checked && <Status tone="busy">Checking the link and the claim…</Status>}
        {checked?.state === 'good' && <Verdict handoff={handoff} verdict={checked} />}
        {checked?.state === 'unreachable' && (
          <RetryNotice advice={adviceForHandoff(checked, handoff, network)} onRetry={refetch} />
        )}
        {checked && checked.state !== 'good' && checked.state !== 'unreachable' && (
          <AdviceNotice
            advice={adviceForHandoff(checked, handoff, network)}
            tone={checked.state === 'used' ? 'info' : 'error'}
          >
            {checked.state === 'used' && (
              <ButtonLink variant="small" href={`/eth/${handoff.owner}`}>
                See it in Scry
              </ButtonLink>
            )}
          </AdviceNotice>
        )}
      </Live>
      {checked?.state === 'good' && (
        <Review handoff={handoff} write={checked.write}>
          {children}
        </Review>
      )}
    </div>
  );
}

function Verdict({ handoff, verdict }: { handoff: Handoff; verdict: WriteVerdict }): ReactNode {
  const { keyserverSilent, doubts } = verdict;
  const isSigned = isPermission(handoff);
  return (
    <>
      {keyserverSilent && (
        <Notice tone="warn" title="The signatures are good, but the keyserver could not be asked.">
          <p>
            So Signet cannot see whether this key was revoked there. If it was, the claim will not
            verify. Signet keeps asking.
          </p>
        </Notice>
      )}
      {isSigned && doubts.length > 0 && (
        <VerdictNotice
          {...describeDoubts(doubts)}
          title="The signatures are good, but this claim would get no green check."
        />
      )}
      {/* With no permission there is no check: a stranger's key can sign for any address. */}
      {isSigned && !keyserverSilent && doubts.length === 0 && (
        <Notice
          tone="ok"
          title={
            'signature' in handoff
              ? 'This claim verifies, and its owner signed the permission.'
              : 'The owner of this claim signed the permission.'
          }
        />
      )}
    </>
  );
}
