import { type ReactNode, useState } from 'react';
import { useSources } from '@/components/key/useSources';
import { Choice } from '@/components/ui/Choice';
import { useTask } from '@/components/ui/useTask';
import { VerdictNotice } from '@/components/ui/VerdictCard';
import { describeDoubts } from '@/lib/identity/advice';
import type { Doubt } from '@/lib/identity/status';
import type { Advice } from '@/lib/text/advice';
import { adviceForRefusal } from '@/lib/write/advice/adviceForRefusal';
import { isAccepted, isPassing, judgeWrite } from '@/lib/write/judgeWrite';
import type { Write } from '@/lib/write/write';

type EarlyVerdict = {
  refusal?: Advice;
  /** The doubts about the key, with the box that accepts them. */
  warning: ReactNode;
  accepted: Doubt[];
  /** No doubt is known that has not been accepted. */
  cleared: boolean;
  judgeAgain: () => Promise<unknown>;
};

/** Says before the button is pressed what `submitWrite` will find when it judges the write again. */
export function useWriteVerdict(write: Write): EarlyVerdict {
  const sources = useSources();
  const [accepted, setAccepted] = useState<Doubt[]>([]);
  const { data: verdict, refetch } = useTask({
    queryKey: ['chain', 'verdict', write],
    queryFn: () => judgeWrite(sources, write, new Date()),
    gcTime: 0,
  });
  const { refusal, doubts = [] } = verdict ?? {};
  const cleared = isAccepted({ doubts }, accepted);
  const warning = doubts.length > 0 && (
    <>
      <VerdictNotice {...describeDoubts(doubts)} />
      <Choice checked={cleared} onChange={(on) => setAccepted(on ? doubts : [])}>
        I understand that this claim will be shown with a warning, and with no green check.
      </Choice>
    </>
  );
  return {
    refusal:
      refusal && !isPassing(refusal) ? adviceForRefusal(refusal, sources.keyserverUrl) : undefined,
    warning,
    accepted,
    cleared,
    judgeAgain: refetch,
  };
}
